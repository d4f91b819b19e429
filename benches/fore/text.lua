local counts = {}
for n = 1, 2000000 do
  local code = "K-" .. n * 7 % 20000
  counts[code] = (counts[code] or 0) + 1
end
print(counts["K-7"])
