use std::os::unix::process::CommandExt;

// glibc's allocator keeps what each worker thread has freed, which takes a 100,000-item fleet past 600 MB.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// By default mimalloc keeps freed memory for a second and takes huge pages, which doubles a ship's footprint.
const ALLOCATOR_SETTINGS: [(&str, &str); 2] = [("MIMALLOC_PURGE_DELAY", "10"), ("MIMALLOC_ALLOW_THP", "0")];

/// Safe code can set those only in the environment, which mimalloc reads before `main`. So the program starts once
/// more with them, in the same process. If it cannot, it runs as it is.
fn restart_with_allocator_settings() {
    let (mut arguments, is_set) = (std::env::args_os(), std::env::var_os(ALLOCATOR_SETTINGS[0].0).is_some());
    if let (false, Ok(program), Some(name)) = (is_set, std::env::current_exe(), arguments.next()) {
        _ = std::process::Command::new(program).arg0(name).args(arguments).envs(ALLOCATOR_SETTINGS).exec();
    }
}

fn main() -> std::process::ExitCode {
    restart_with_allocator_settings();
    andal::run()
}
