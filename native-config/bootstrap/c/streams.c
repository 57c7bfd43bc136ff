/* The native methods of FileInputStream, FileOutputStream and FileDescriptor. */
#include "support.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdbool.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

/* The most that one system call moves, through a buffer on the stack. */
enum { CHUNK = 65536 };

static const char INPUT[] = "java/io/FileInputStream", OUTPUT[] = "java/io/FileOutputStream";

static jfieldID number_field(JNIEnv *env) { return field_of(env, "java/io/FileDescriptor", "fd", "I"); }

static jobject descriptor_of(JNIEnv *env, jobject stream, const char *type) {
    return (*env)->GetObjectField(env, stream, field_of(env, type, "fd", "Ljava/io/FileDescriptor;"));
}

static int fd_of(JNIEnv *env, jobject stream, const char *type) {
    return (*env)->GetIntField(env, descriptor_of(env, stream, type), number_field(env));
}

static void open_stream(JNIEnv *env, jobject stream, const char *type, jstring name, int flags) {
    Path path;
    struct stat status;
    int fd = TEMP_FAILURE_RETRY(open(path_of_string(env, name, &path), flags, 0666));
    if (fd >= 0 && fstat(fd, &status) == 0 && S_ISDIR(status.st_mode)) {
        close(fd);
        fd = -1;
        errno = EISDIR;
    }
    if (fd < 0) {
        throw_not_found(env, name);
    } else {
        (*env)->SetIntField(env, descriptor_of(env, stream, type), number_field(env), fd);
    }
}

/* Whether to repeat a call that failed. A parent such as Node.js may hand us a pipe that does not block. */
static bool may_retry(int fd, short event) {
    if (errno != EAGAIN) return errno == EINTR;
    poll(&(struct pollfd) {.fd = fd, .events = event}, 1, -1);
    return true;
}

/* Returns -1 at the end of the stream, and after throwing. */
static jint read_some(JNIEnv *env, jobject in, void *into, size_t length) {
    int fd = fd_of(env, in, INPUT);
    ssize_t got;
    do got = read(fd, into, length);
    while (got < 0 && may_retry(fd, POLLIN));
    if (got < 0) throw_io_error(env);
    return got > 0 ? got : -1;
}

/* Returns false after throwing. */
static bool write_all(JNIEnv *env, int fd, const jbyte *from, size_t length) {
    while (length > 0) {
        ssize_t put = write(fd, from, length);
        if (put >= 0) {
            from += put;
            length -= put;
        } else if (!may_retry(fd, POLLOUT)) {
            throw_io_error(env);
            return false;
        }
    }
    return true;
}

void Java_java_io_FileInputStream_open0(JNIEnv *env, jobject in, jstring name) {
    open_stream(env, in, INPUT, name, O_RDONLY);
}

jint Java_java_io_FileInputStream_read0(JNIEnv *env, jobject in) {
    unsigned char byte;
    return read_some(env, in, &byte, 1) > 0 ? byte : -1;
}

jint Java_java_io_FileInputStream_readBytes(JNIEnv *env, jobject in, jbyteArray into, jint offset, jint length) {
    jbyte chunk[CHUNK];
    if (length <= 0) return 0;
    jint got = read_some(env, in, chunk, length < CHUNK ? length : CHUNK);
    if (got > 0) (*env)->SetByteArrayRegion(env, into, offset, got, chunk);
    return got;
}

jint Java_java_io_FileInputStream_available0(JNIEnv *env, jobject in) {
    int ready;
    return ioctl(fd_of(env, in, INPUT), FIONREAD, &ready) == 0 && ready > 0 ? ready : 0;
}

jboolean Java_java_io_FileInputStream_isRegularFile0(JNIEnv *env, jobject in, jobject descriptor) {
    struct stat status;
    return fstat(fd_of(env, in, INPUT), &status) == 0 && S_ISREG(status.st_mode);
}

jlong Java_java_io_FileInputStream_length0(JNIEnv *env, jobject in) {
    struct stat status;
    return fstat(fd_of(env, in, INPUT), &status) == 0 ? status.st_size : 0;
}

jlong Java_java_io_FileInputStream_position0(JNIEnv *env, jobject in) {
    return lseek(fd_of(env, in, INPUT), 0, SEEK_CUR);
}

jlong Java_java_io_FileInputStream_skip0(JNIEnv *env, jobject in, jlong count) {
    if (lseek(fd_of(env, in, INPUT), count, SEEK_CUR) < 0) throw_io_error(env);
    return count;
}

void Java_java_io_FileOutputStream_open0(JNIEnv *env, jobject out, jstring name, jboolean append) {
    open_stream(env, out, OUTPUT, name, O_WRONLY | O_CREAT | (append ? O_APPEND : O_TRUNC));
}

void Java_java_io_FileOutputStream_write(JNIEnv *env, jobject out, jint byte, jboolean append) {
    write_all(env, fd_of(env, out, OUTPUT), &(jbyte) {byte}, 1);
}

void Java_java_io_FileOutputStream_writeBytes(
        JNIEnv *env, jobject out, jbyteArray from, jint offset, jint length, jboolean append) {
    jbyte chunk[CHUNK];
    int fd = fd_of(env, out, OUTPUT);
    for (jint size; length > 0; offset += size, length -= size) {
        size = length < CHUNK ? length : CHUNK;
        (*env)->GetByteArrayRegion(env, from, offset, size, chunk);
        if ((*env)->ExceptionCheck(env) || !write_all(env, fd, chunk, size)) return;
    }
}

/* EINVAL comes from a file system that cannot be forced, which is no reason to fail. */
void Java_java_io_FileDescriptor_sync0(JNIEnv *env, jobject self) {
    if (fsync((*env)->GetIntField(env, self, number_field(env))) != 0 && errno != EINVAL) throw_io_error(env);
}

/* The standard streams stay open, so that no later file can take their numbers. */
void Java_java_io_FileDescriptor_close0(JNIEnv *env, jobject self) {
    int fd = (*env)->GetIntField(env, self, number_field(env));
    (*env)->SetIntField(env, self, number_field(env), -1);
    if (fd > STDERR_FILENO && close(fd) != 0 && errno != EINTR) throw_io_error(env);
}

void Java_java_io_FileCleanable_cleanupClose0(JNIEnv *env, jclass type, jint fd, jlong handle) {
    if (fd > STDERR_FILENO) close(fd);
}
