fn main() -> std::process::ExitCode {
    pputil::main()
}
