def main() -> None:
    ways = [1] + [0] * 100000
    for coin in range(1, 101):
        for total in range(coin, 100001):
            ways[total] = (ways[total] + ways[total - coin]) % 1000003
    print(ways[100000])


main()
