fn main() -> std::process::ExitCode {
    andal::run()
}
