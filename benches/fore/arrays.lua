local ways = { 1 }
for sum = 2, 100001 do ways[sum] = 0 end
for coin = 1, 100 do
  for sum = coin + 1, 100001 do
    ways[sum] = (ways[sum] + ways[sum - coin]) % 1000003
  end
end
print(ways[100001])
