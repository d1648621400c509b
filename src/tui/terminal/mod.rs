//! The terminal: its modes, its input and its output. It is never asked a question, and is sent nothing while idle.

mod clipboard;
mod decode;
mod device;
#[cfg(test)]
mod key_tests;
mod listen;
mod paint;
#[cfg(test)]
mod process_tests;
mod sequences;
#[cfg(test)]
mod tests;

use super::config::Key;
use super::look::Look;
use paint::Painter;
use ratatui::{buffer::Buffer, layout::Position};
use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::Duration;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Input {
    Key(Key),
    /// The last Esc was the start of a sequence, whose rest came late.
    FalseEscape,
    /// Line breaks are `\n`.
    Paste(String),
    /// The screen needs drawing: its size changed, or the program was resumed.
    Resize,
    /// Background work has finished.
    Wake,
    /// A hang-up, SIGTERM, SIGINT or the end of input. The process is ended for you if it lingers.
    Quit,
}

#[derive(Clone, Debug)]
pub struct Waker(Sender<Input>);

impl Waker {
    pub fn wake(&self) {
        // With the screen closed there is nobody to wake.
        _ = self.0.send(Input::Wake);
    }
}

/// The terminal, taken over until this is dropped. A process opens one at most.
pub struct Screen {
    inputs: Receiver<Input>,
    sender: Sender<Input>,
    painter: Painter,
}

impl Screen {
    pub fn open() -> io::Result<Self> {
        if !io::stdin().is_terminal() || !io::stdout().is_terminal() {
            let cure = "run it in one (over SSH, with `ssh -t`), or use `andal report` in a script";
            return Err(io::Error::other(format!("the screen needs a terminal for input and output; {cure}")));
        }
        let (sender, inputs) = mpsc::channel();
        // Made first, so that an error below restores the terminal by dropping it.
        let screen = Self { inputs, sender, painter: Painter::default() };
        listen::to_panics();
        listen::to_signals(&screen.sender)?;
        device::enter()?;
        listen::to_keys(screen.sender.clone())?;
        Ok(screen)
    }

    /// Waits for input; `None` once the timeout has passed.
    pub fn next(&mut self, timeout: Option<Duration>) -> Option<Input> {
        match timeout {
            Some(timeout) => self.inputs.recv_timeout(timeout).ok(),
            None => self.inputs.recv().ok(),
        }
    }

    /// Input that is already waiting.
    pub fn try_next(&mut self) -> Option<Input> {
        self.inputs.try_recv().ok()
    }

    pub fn waker(&self) -> Waker {
        Waker(self.sender.clone())
    }

    /// Sends what differs from the last frame, in one write. `render` fills a blank buffer and places the cursor.
    pub fn draw(&mut self, look: &Look, render: impl FnOnce(&mut Buffer) -> Option<Position>) -> io::Result<()> {
        let mut frame = Buffer::empty(device::area());
        let cursor = render(&mut frame);
        look.finish(&mut frame);
        let sent = device::send_frame(|is_disturbed| {
            if is_disturbed {
                self.painter.forget();
            }
            self.painter.paint(frame, cursor)
        });
        match sent {
            // A dropped link is a way to leave, and there is nowhere to report it.
            Err(error) if device::is_hang_up(&error) => {
                listen::quit(&self.sender);
                Ok(())
            }
            other => other,
        }
    }

    /// Makes the next `draw` send everything.
    pub fn repaint(&mut self) {
        self.painter.forget();
    }

    /// Hands the terminal back to the shell. `Input::Resize` follows when the program is resumed.
    pub fn suspend(&mut self) {
        listen::suspend();
    }

    /// Offers text to the clipboard at the user's end of the link (OSC 52). No terminal says whether it took it.
    pub fn copy(&mut self, text: &str) -> Result<(), String> {
        let sequence = clipboard::sequence(text, |name| std::env::var(name).unwrap_or_default())?;
        // A terminal that does not know the sequence may print it.
        self.repaint();
        device::send(&sequence).map_err(|error| format!("cannot copy: {error}; export to a file"))
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        device::close();
    }
}

/// Makes a write past `ulimit -f` fail with an error, where SIGXFSZ would kill the process in mid-save.
pub fn survive_file_size_limit() {
    // Registering fails only for signals that cannot be caught.
    _ = signal_hook::flag::register(signal_hook::consts::SIGXFSZ, Default::default());
}
