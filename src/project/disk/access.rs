//! A saved file is a new file. This gives it the rights of the one that it replaces, so that nobody gains or loses any.

use rustix::fs::{XattrFlags, fremovexattr, fsetxattr, getxattr, listxattr};
use std::collections::BTreeMap;
use std::fs::{File, Metadata, Permissions};
use std::io::{self, ErrorKind};
use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
use std::path::Path;

const ACCESS_LIST: &str = "system.posix_acl_access";
/// Linux's limit for one extended attribute, and for the list of their names.
const LARGEST_ATTRIBUTE: usize = 65_536;

pub fn copy(target: &Path, original: &Metadata, draft: &File) -> io::Result<()> {
    if fchown(draft, Some(original.uid()), Some(original.gid())).is_err() {
        _ = fchown(draft, None, Some(original.gid()));
    }
    // The draft was born with its folder's default list.
    _ = fremovexattr(draft, ACCESS_LIST);
    match draft.set_permissions(Permissions::from_mode(original.mode())) {
        // FAT and some network shares have no permissions to set.
        Err(error) if matches!(error.kind(), ErrorKind::PermissionDenied | ErrorKind::Unsupported) => {}
        other => other?,
    }
    // NFS 4 and SELinux keep their rules in attributes of their own. Those that vouch for the old content stay behind.
    let mut names = vec![0; LARGEST_ATTRIBUTE];
    let length = listxattr(target, &mut names[..]).unwrap_or(0);
    for name in names[..length].split(|byte| *byte == 0).filter_map(|name| str::from_utf8(name).ok()) {
        let is_kept = name != ACCESS_LIST && (!name.starts_with("security.") || name == "security.selinux");
        if let Some(value) = attribute(target, name).filter(|_| is_kept) {
            _ = fsetxattr(draft, name, &value, XattrFlags::empty());
        }
    }
    let (stated, now) = (attribute(target, ACCESS_LIST), draft.metadata()?);
    let mut list = stated.as_deref().map_or_else(|| AccessList::of_mode(original.mode()), AccessList::read);
    list.hand_over([original.uid(), now.uid()], [original.gid(), now.gid()]);
    if list.is_more_than_a_mode() {
        let written = fsetxattr(draft, ACCESS_LIST, &list.bytes(), XattrFlags::empty());
        // A disk without access lists has only the mode, and that is copied.
        if let Some(error) = written.err().filter(|_| stated.is_some()) {
            return Err(io::Error::other(format!("its access list cannot be kept ({error}); save under another name")));
        }
    }
    Ok(())
}

fn attribute(file: &Path, name: &str) -> Option<Vec<u8>> {
    let mut value = vec![0; LARGEST_ATTRIBUTE];
    let length = getxattr(file, name, &mut value[..]).ok()?;
    Some(value[..length].into())
}

/// A kind of entry of acl(5), and the user or group that it names.
type Who = (u16, u32);

const NOBODY: u32 = u32::MAX;
const OWNER: Who = (0x01, NOBODY);
const USER: u16 = 0x02;
const OWNING_GROUP: Who = (0x04, NOBODY);
const GROUP: u16 = 0x08;
const MASK: Who = (0x10, NOBODY);
const OTHERS: Who = (0x20, NOBODY);

/// Each one's rights, as the bits `rwx`.
#[derive(Debug, PartialEq)]
struct AccessList(BTreeMap<Who, u16>);

impl AccessList {
    const VERSION: [u8; 4] = 2_u32.to_le_bytes();

    fn of_mode(mode: u32) -> Self {
        Self([(OWNER, 6), (OWNING_GROUP, 3), (OTHERS, 0)].map(|(who, shift)| (who, (mode >> shift) as u16 & 7)).into())
    }

    fn read(bytes: &[u8]) -> Self {
        let entry = |&[a, b, c, d, e, f, g, h]: &[u8; 8]| {
            ((u16::from_le_bytes([a, b]), u32::from_le_bytes([e, f, g, h])), u16::from_le_bytes([c, d]))
        };
        Self(bytes.get(Self::VERSION.len()..).unwrap_or_default().as_chunks().0.iter().map(entry).collect())
    }

    fn bytes(&self) -> Vec<u8> {
        let entry = |(&(kind, id), rights): (&Who, &u16)| {
            [&kind.to_le_bytes()[..], &rights.to_le_bytes(), &id.to_le_bytes()].concat()
        };
        Self::VERSION.into_iter().chain(self.0.iter().flat_map(entry)).collect()
    }

    fn is_more_than_a_mode(&self) -> bool {
        self.0.contains_key(&MASK)
    }

    fn rights(&self, who: Who) -> u16 {
        self.0.get(&who).copied().unwrap_or(0)
    }

    /// Only root can keep another's file in their name. Otherwise the old owner and group get entries of their own.
    fn hand_over(&mut self, [old_owner, owner]: [u32; 2], [old_group, group]: [u32; 2]) {
        let is_open_to_all = [OWNER, OWNING_GROUP].iter().all(|who| self.rights(*who) == self.rights(OTHERS));
        if (old_owner, old_group) == (owner, group) || is_open_to_all && !self.is_more_than_a_mode() {
            return;
        }
        // The mask is about to widen, and must not free rights that it held back.
        let is_masked = |who: &Who| ![OWNER, OTHERS].contains(who);
        let mask = self.0.remove(&MASK).unwrap_or(7);
        self.0.iter_mut().filter(|(who, _)| is_masked(who)).for_each(|(_, rights)| *rights &= mask);
        if old_owner != owner {
            self.0.insert((USER, old_owner), self.rights(OWNER));
        }
        if old_group != group {
            let named = self.0.remove(&(GROUP, group)).unwrap_or(self.rights(OTHERS));
            self.0.insert((GROUP, old_group), self.rights(OWNING_GROUP) | self.rights((GROUP, old_group)));
            self.0.insert(OWNING_GROUP, named);
        }
        let mask = self.0.iter().filter(|(who, _)| is_masked(who)).fold(0, |mask, (_, rights)| mask | rights);
        self.0.insert(MASK, mask);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn list(entries: &[(Who, u16)]) -> AccessList {
        AccessList(entries.iter().copied().collect())
    }

    #[test]
    fn a_guest_who_saves_locks_nobody_out_and_lets_nobody_in() {
        let mut shared = list(&[(OWNER, 6), ((USER, 2), 6), ((USER, 3), 7), (OWNING_GROUP, 4), (MASK, 6), (OTHERS, 0)]);
        shared.hand_over([1, 2], [10, 20]);
        let named = [((USER, 1), 6), ((USER, 2), 6), ((USER, 3), 6), ((GROUP, 10), 4)];
        assert_eq!(shared, list(&[&named[..], &[(OWNER, 6), (OWNING_GROUP, 0), (MASK, 6), (OTHERS, 0)]].concat()));
    }

    #[test]
    fn a_mode_stays_a_mode_where_that_is_enough() {
        for (mode, owner, needs_list) in [(0o640, 1, false), (0o666, 2, false), (0o660, 2, true)] {
            let mut rights = AccessList::of_mode(mode);
            rights.hand_over([1, owner], [10, 10]);
            assert_eq!(rights.is_more_than_a_mode(), needs_list, "{mode:o}");
        }
    }

    #[test]
    fn a_save_keeps_a_list_and_does_not_take_the_folders() {
        let folder = tempfile::tempdir().unwrap();
        let [plain, listed] = ["plain", "listed"].map(|name| folder.path().join(name));
        [&plain, &listed].iter().for_each(|file| std::fs::write(file, "old").unwrap());
        let with_guest = |id| list(&[(OWNER, 6), ((USER, id), 6), (OWNING_GROUP, 4), (MASK, 6), (OTHERS, 0)]).bytes();
        let set = |path: &Path, name, id| rustix::fs::setxattr(path, name, &with_guest(id), XattrFlags::empty());
        if set(&listed, ACCESS_LIST, 2).is_err() {
            return eprintln!("the disk of temporary files has no access lists");
        }
        set(folder.path(), "system.posix_acl_default", 3).unwrap();
        [&plain, &listed].iter().for_each(|file| _ = super::super::Turn::take(file).unwrap().replace(b"new").unwrap());
        assert_eq!([&plain, &listed].map(|file| attribute(file, ACCESS_LIST)), [None, Some(with_guest(2))]);
    }
}
