//! Modes, owners and links, as far as the system has them.

use std::fs::{self, File, Metadata};
use std::io;
#[cfg(unix)]
use std::os::unix::fs::{DirBuilderExt, MetadataExt, OpenOptionsExt, PermissionsExt};
use std::path::Path;

/// Who owns a file, and who may do what with it.
#[derive(Clone, Copy)]
pub struct Access {
    pub mode: u32,
    /// The user and the group.
    pub owner: Option<(u32, u32)>,
}

#[cfg(unix)]
fn umask() -> u32 {
    static MASK: std::sync::LazyLock<u32> = std::sync::LazyLock::new(|| {
        let mask = rustix::process::umask(rustix::fs::Mode::RWXG | rustix::fs::Mode::RWXO);
        rustix::process::umask(mask);
        // The type of a mode differs between systems.
        (0..9).filter(|bit| mask.bits() & (1 << bit) != 0).map(|bit| 1 << bit).sum()
    });
    *MASK
}

#[cfg(not(unix))]
fn umask() -> u32 {
    0
}

impl Access {
    pub fn of(metadata: &Metadata) -> Self {
        #[cfg(unix)]
        return Self { mode: metadata.mode() & 0o7777, owner: Some((metadata.uid(), metadata.gid())) };
        #[cfg(not(unix))]
        return Self { mode: if metadata.permissions().readonly() { 0o444 } else { 0o666 }, owner: None };
    }

    /// What a new copy gets.
    pub fn for_copy(self) -> Self {
        Self { mode: self.mode & 0o777 & !umask(), owner: None }
    }

    /// A replaced file keeps its owner and readers. Of the new one it takes only whether those may run it.
    pub fn replaced_by(self, new: Self) -> Self {
        let may_run = new.mode & ((self.mode & 0o111) | (new.for_copy().mode & (self.mode & 0o444) >> 2));
        Self { mode: (self.mode & 0o666) | may_run, ..self }
    }

    pub fn is_executable(self) -> bool {
        self.mode & 0o111 != 0
    }

    pub fn give_to(self, file: &File) -> io::Result<()> {
        #[cfg(unix)]
        {
            use std::os::unix::fs::fchown;
            let give =
                |(user, group)| fchown(file, Some(user), Some(group)).or_else(|_| fchown(file, None, Some(group)));
            // Under another group, the group may do no more than everyone could.
            let mode = match self.owner.map(give) {
                Some(Err(_)) => self.mode & (0o707 | (self.mode & 0o007) << 3),
                _ => self.mode,
            };
            file.set_permissions(fs::Permissions::from_mode(mode))
        }
        #[cfg(not(unix))]
        file.metadata().map(drop)
    }

    /// This account can always fill it and remove it.
    pub fn create_folder(self, folder: &Path) -> io::Result<()> {
        let mut builder = fs::DirBuilder::new();
        #[cfg(unix)]
        builder.mode(self.mode | 0o700);
        builder.recursive(true).create(folder)
    }

    /// Gives what root has made to the owner. Any other account owns it anyway, or may not give it away.
    pub fn hand_over(self, path: &Path) {
        #[cfg(unix)]
        if let Some((user, group)) = self.owner.filter(|_| rustix::process::geteuid().is_root()) {
            let _ = std::os::unix::fs::lchown(path, Some(user), Some(group));
        }
        #[cfg(not(unix))]
        let _ = path;
    }
}

/// Options that make a file for its owner alone, and do not follow a link in its place.
pub fn private_file() -> fs::OpenOptions {
    let mut options = File::options();
    options.write(true);
    #[cfg(unix)]
    options.mode(0o600).custom_flags(libc::O_NOFOLLOW);
    options
}

pub fn link(target: &Path, link: &Path) -> io::Result<()> {
    #[cfg(unix)]
    return std::os::unix::fs::symlink(target, link);
    #[cfg(windows)]
    return match link.with_file_name(target).is_dir() {
        true => std::os::windows::fs::symlink_dir(target, link),
        false => std::os::windows::fs::symlink_file(target, link),
    };
}

/// Differs whenever the file has been written, also where its time was set back.
pub fn stamp(metadata: &Metadata) -> String {
    #[cfg(unix)]
    return format!("{} {} {}.{}", metadata.ino(), metadata.len(), metadata.ctime(), metadata.ctime_nsec());
    #[cfg(not(unix))]
    return format!("{} {:?}", metadata.len(), metadata.modified());
}

/// Whether programs may be run from the file system that has `folder`.
pub fn allows_running(folder: &Path) -> bool {
    #[cfg(target_os = "linux")]
    return !rustix::fs::statvfs(folder)
        .is_ok_and(|system| system.f_flag.contains(rustix::fs::StatVfsMountFlags::NOEXEC));
    #[cfg(not(target_os = "linux"))]
    return folder.exists();
}
