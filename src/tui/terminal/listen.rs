//! The threads that wait for keys and signals. All of them sleep until something happens.

use super::{Input, decode::Decoder, device};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::Errno;
use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
use rustix::stdio::stdin;
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGSTOP, SIGTERM, SIGTSTP, SIGWINCH};
use signal_hook::{iterator::Signals, low_level};
use std::io;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::mpsc::Sender;
use std::thread::{self, Builder};
use std::time::Duration;

/// How long the main thread has to leave by itself.
const GRACE: Duration = Duration::from_millis(1200);
/// How long another thread is given for a step that may never finish.
const MOMENT: Duration = Duration::from_millis(200);

static QUITTING: AtomicBool = AtomicBool::new(false);

/// Asks the main thread to leave, and ends the process if it is too busy or blocked. The journal is already on disk.
pub fn quit(inputs: &Sender<Input>) {
    _ = inputs.send(Input::Quit);
    if !QUITTING.swap(true, SeqCst) {
        _ = Builder::new().spawn(|| {
            thread::sleep(GRACE);
            _ = Builder::new().spawn(device::close);
            thread::sleep(MOMENT);
            low_level::exit(1);
        });
    }
}

/// Restores the terminal before the message is printed, or it would vanish with the alternate screen.
pub fn to_panics() {
    let (report, owner) = (std::panic::take_hook(), thread::current().id());
    std::panic::set_hook(Box::new(move |panic| {
        device::close();
        report(panic);
        if thread::current().id() != owner {
            // The main thread would go on waiting for keys, with no screen.
            low_level::exit(101);
        }
    }));
}

/// Two threads, because job control can block on the terminal and the ending signals must not wait for it.
pub fn to_signals(inputs: &Sender<Input>) -> io::Result<()> {
    let (mut endings, sender) = (Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM])?, inputs.clone());
    Builder::new().spawn(move || endings.forever().for_each(|_| quit(&sender)))?;
    let (mut others, sender) = (Signals::new([SIGWINCH, SIGTSTP, SIGCONT])?, inputs.clone());
    Builder::new().spawn(move || {
        for signal in others.forever() {
            match signal {
                SIGTSTP => stop(),
                SIGCONT => resume(&sender),
                _ => {
                    // A window that shrinks and grows back has the old size but not the old content.
                    device::disturb();
                    _ = sender.send(Input::Resize);
                }
            }
        }
    })?;
    Ok(())
}

/// Signals the whole job, as Ctrl-Z does outside raw mode, so that a wrapping script stops too.
pub fn suspend() {
    if has_job_control() {
        device::leave();
        _ = kill_current_process_group(Signal::TSTP);
    } else {
        stop();
    }
}

/// Under `ssh -t host andal` there is no shell that could resume a stopped process.
fn has_job_control() -> bool {
    getsid(None).is_ok_and(|leader| leader != getpgrp())
}

fn stop() {
    device::leave();
    if has_job_control() {
        _ = low_level::raise(SIGSTOP);
    } else {
        _ = device::send("andal is paused, with no shell to return to. Press Enter to go on.\n");
    }
}

fn resume(inputs: &Sender<Input>) {
    let is_background = || rustix::termios::tcgetpgrp(stdin()).is_ok_and(|foreground| foreground != getpgrp());
    if is_background() {
        // `kill %1` sends SIGCONT too, and must not be answered by stopping again. `bg` must.
        thread::sleep(MOMENT);
        if is_background() && !QUITTING.load(SeqCst) {
            _ = low_level::raise(SIGSTOP);
            return;
        }
    }
    if !QUITTING.load(SeqCst) {
        match device::enter() {
            Ok(()) => _ = inputs.send(Input::Resize),
            Err(_) => quit(inputs),
        }
    }
}

pub fn to_keys(inputs: Sender<Input>) -> io::Result<()> {
    Builder::new().spawn(move || {
        let (mut decoder, mut bytes) = (Decoder::for_terminal(&std::env::var("TERM").unwrap_or_default()), [0; 16_384]);
        loop {
            let patience = decoder.patience().and_then(|patience| Timespec::try_from(patience).ok());
            let ready = poll(&mut [PollFd::new(&stdin(), PollFlags::IN)], patience.as_ref());
            if device::is_closed() || QUITTING.load(SeqCst) {
                return;
            }
            let read = ready.and_then(|ready| (ready > 0).then(|| rustix::io::read(stdin(), &mut bytes)).transpose());
            let decoded = match read {
                Ok(None) => decoder.give_up(),
                Err(Errno::INTR | Errno::AGAIN) => continue,
                Ok(Some(0)) | Err(_) => return quit(&inputs),
                Ok(Some(_)) if !device::is_entered() && !has_job_control() => {
                    resume(&inputs);
                    continue;
                }
                Ok(Some(count)) => decoder.feed(&bytes[..count]),
            };
            decoded.into_iter().for_each(|input| _ = inputs.send(input));
        }
    })?;
    Ok(())
}
