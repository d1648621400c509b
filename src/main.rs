// glibc's allocator keeps what each worker thread has freed, which takes a 100,000-item fleet past 600 MB.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    andal::run()
}
