//! The terminal's modes and the right to write to it, which the main thread shares with signals and panics.

use crossterm::terminal::{disable_raw_mode, enable_raw_mode};
use ratatui::layout::Rect;
use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::Errno;
use rustix::stdio::stdout;
use std::io;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Alternate screen, bracketed paste, no wrapping at the margin, no cursor, and digits from the keypad.
const ENTER: &str = "\x1b[?1049h\x1b[?2004h\x1b[?7l\x1b[?25l\x1b>";
/// Clears first, for terminals that have no alternate screen.
const LEAVE: &str = "\x1b[m\x1b[H\x1b[J\x1b[?7h\x1b[?2004l\x1b[?1049l\x1b[?25h";

/// The most that is drawn on, whatever size is claimed.
const LARGEST: Rect = Rect::new(0, 0, 1000, 400);

/// Held for each write, so that no frame is cut by a change of mode.
static WRITING: Mutex<()> = Mutex::new(());
static ENTERED: AtomicBool = AtomicBool::new(false);
static CLOSED: AtomicBool = AtomicBool::new(false);
/// The screen may no longer show the last frame.
static DISTURBED: AtomicBool = AtomicBool::new(false);

fn turn() -> MutexGuard<'static, ()> {
    WRITING.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn is_entered() -> bool {
    ENTERED.load(SeqCst)
}

pub fn is_closed() -> bool {
    CLOSED.load(SeqCst)
}

pub fn disturb() {
    DISTURBED.store(true, SeqCst);
}

pub fn enter() -> io::Result<()> {
    let _turn = turn();
    if is_closed() {
        return Ok(());
    }
    // After SIGSTOP the shell has reset the modes, though crossterm believes them raw.
    disable_raw_mode()?;
    enable_raw_mode()?;
    ENTERED.store(true, SeqCst);
    disturb();
    write(ENTER)
}

/// Errors are dropped: they mean that the terminal is gone.
pub fn leave() {
    let _turn = turn();
    if ENTERED.swap(false, SeqCst) {
        _ = disable_raw_mode();
        _ = write(LEAVE);
    }
}

/// Leaves for good. The modes go back first, since the turn to write may never come.
pub fn close() {
    CLOSED.store(true, SeqCst);
    _ = disable_raw_mode();
    leave();
}

/// A serial line reports no size; it is taken to be the classic one.
pub fn area() -> Rect {
    let size = rustix::termios::tcgetwinsize(stdout()).ok();
    let known = |length: Option<u16>, usual: u16| length.filter(|length| *length > 0).unwrap_or(usual);
    let (width, height) = (known(size.map(|size| size.ws_col), 80), known(size.map(|size| size.ws_row), 24));
    Rect::new(0, 0, width.min(LARGEST.width), height.min(LARGEST.height))
}

/// `frame` is told whether the screen was disturbed. It is not called while the shell has the terminal.
pub fn send_frame(frame: impl FnOnce(bool) -> io::Result<String>) -> io::Result<()> {
    if !is_entered() {
        return Ok(());
    }
    // Built before the turn is taken, which a panic in it would otherwise wait for.
    let bytes = frame(DISTURBED.swap(false, SeqCst))?;
    let _turn = turn();
    if is_entered() { write(&bytes) } else { Ok(()) }
}

pub fn send(text: &str) -> io::Result<()> {
    let _turn = turn();
    write(text)
}

pub fn is_hang_up(error: &io::Error) -> bool {
    matches!(Errno::from_io_error(error), Some(Errno::IO | Errno::PIPE | Errno::NXIO))
}

/// Unbuffered, because the standard library would split a frame at each line feed.
fn write(text: &str) -> io::Result<()> {
    let mut rest = text.as_bytes();
    while !rest.is_empty() {
        match rustix::io::write(stdout(), rest) {
            Ok(0) => return Err(Errno::IO.into()),
            Ok(count) => rest = &rest[count..],
            Err(Errno::INTR) => {}
            Err(Errno::AGAIN) => _ = poll(&mut [PollFd::new(&stdout(), PollFlags::OUT)], None),
            Err(error) => return Err(error.into()),
        }
    }
    Ok(())
}
