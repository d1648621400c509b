/* Loaded with LD_PRELOAD, makes every disk follow the rules that flock(2) gives for DISK=nfs, smb or lockless. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

static bool holds_lock[65536];

static bool disk_is(const char *kind) {
    const char *disk = getenv("DISK");
    return disk && !strcmp(disk, kind);
}

static int fail(int cause) {
    errno = cause;
    return -1;
}

int flock(int file, int how) {
    int mode = fcntl(file, F_GETFL) & O_ACCMODE;
    if (disk_is("lockless")) return fail(ENOLCK);
    if (disk_is("nfs") && (how & LOCK_EX ? mode == O_RDONLY : how & LOCK_SH && mode == O_WRONLY)) return fail(EBADF);
    int result = syscall(SYS_flock, file, how);
    if (result == 0) holds_lock[file] = !(how & LOCK_UN);
    return result;
}

int close(int file) {
    if (file >= 0) holds_lock[file] = false;
    return syscall(SYS_close, file);
}

static bool is_locked_by_another(int file) {
    struct stat found;
    char name[32];
    if (fstat(file, &found) || !S_ISREG(found.st_mode) || holds_lock[file]) return false;
    snprintf(name, sizeof name, "/proc/self/fd/%d", file);
    int probe = open(name, O_RDONLY);
    bool is_locked = probe >= 0 && syscall(SYS_flock, probe, LOCK_SH | LOCK_NB);
    close(probe);
    return is_locked;
}

ssize_t read(int file, void *bytes, size_t most) {
    return disk_is("smb") && is_locked_by_another(file) ? fail(EACCES) : syscall(SYS_read, file, bytes, most);
}
