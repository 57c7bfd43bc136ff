/* The native methods behind java.io.File. */
#include "support.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* The attribute bits of java.io.FileSystem. */
enum { EXISTS = 1, REGULAR = 2, DIRECTORY = 4 };

jint Java_java_io_UnixFileSystem_getBooleanAttributes0(JNIEnv *env, jobject self, jobject file) {
    Path path;
    struct stat status;
    if (stat(path_of_file(env, file, &path), &status) != 0) return 0;
    return EXISTS | (S_ISREG(status.st_mode) ? REGULAR : 0) | (S_ISDIR(status.st_mode) ? DIRECTORY : 0);
}

jlong Java_java_io_UnixFileSystem_getLength0(JNIEnv *env, jobject self, jobject file) {
    Path path;
    struct stat status;
    return stat(path_of_file(env, file, &path), &status) == 0 ? status.st_size : 0;
}

/* Java's access bits equal R_OK, W_OK and X_OK. */
jboolean Java_java_io_UnixFileSystem_checkAccess0(JNIEnv *env, jobject self, jobject file, jint mode) {
    Path path;
    return access(path_of_file(env, file, &path), mode) == 0;
}

jboolean Java_java_io_UnixFileSystem_createFileExclusively0(JNIEnv *env, jobject self, jstring name) {
    Path path;
    int fd = TEMP_FAILURE_RETRY(open(path_of_string(env, name, &path), O_WRONLY | O_CREAT | O_EXCL, 0666));
    if (fd >= 0) {
        close(fd);
    } else if (errno != EEXIST) {
        throw_io_error(env);
    }
    return fd >= 0;
}

jboolean Java_java_io_UnixFileSystem_delete0(JNIEnv *env, jobject self, jobject file) {
    Path path;
    return remove(path_of_file(env, file, &path)) == 0;
}

jboolean Java_java_io_UnixFileSystem_rename0(JNIEnv *env, jobject self, jobject from, jobject to) {
    Path source, target;
    return rename(path_of_file(env, from, &source), path_of_file(env, to, &target)) == 0;
}

/* A path that does not exist is returned as it is. */
jstring Java_java_io_UnixFileSystem_canonicalize0(JNIEnv *env, jobject self, jstring name) {
    Path path, resolved;
    return realpath(path_of_string(env, name, &path), resolved.text) ? new_string(env, resolved.text) : name;
}
