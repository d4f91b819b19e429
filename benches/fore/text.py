def main() -> None:
    counts: dict[str, int] = {}
    for n in range(1, 2000001):
        code = "K-" + str(n * 7 % 20000)
        counts[code] = counts.get(code, 0) + 1
    print(counts["K-7"])


main()
