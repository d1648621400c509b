//! flock(2), by the rules of every kind of disk.
//!
//! NFS locks a file only if it is open for writing. On SMB, a locked file can be read only through the descriptor
//! that holds the lock. Some disks have no locks at all.

use std::fs::{File, TryLockError};
use std::io::ErrorKind;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lock {
    Taken,
    Busy,
    Unavailable,
}

impl Lock {
    /// `file` must be open for writing.
    pub fn exclusive(file: &File) -> Self {
        Self::of(file.try_lock())
    }

    /// `file` must be open for reading.
    pub fn shared(file: &File) -> Self {
        Self::of(file.try_lock_shared())
    }

    fn of(attempt: Result<(), TryLockError>) -> Self {
        match attempt {
            Ok(()) => Self::Taken,
            Err(TryLockError::WouldBlock) => Self::Busy,
            Err(TryLockError::Error(error)) => match error.kind() {
                // SMB answers "permission denied" for a lock that another holds.
                ErrorKind::PermissionDenied | ErrorKind::Interrupted => Self::Busy,
                _ => Self::Unavailable,
            },
        }
    }
}
