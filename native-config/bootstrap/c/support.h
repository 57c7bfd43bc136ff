/* What the JDK's native methods have in common. A stock JDK ships those only as shared libraries. */
#pragma once
#define _GNU_SOURCE
#include <jni.h>
#include <limits.h>
#include <stddef.h>

/* A path in UTF-8. One that is too long is cut to PATH_MAX bytes or a few more, so the kernel refuses it. */
typedef struct {
    char text[PATH_MAX + 4];
} Path;

void throw_new(JNIEnv *env, const char *type, const char *message);

/* Throws an IOException with the text of errno. */
void throw_io_error(JNIEnv *env);

/* Throws a FileNotFoundException that reads "path (text of errno)", as on the JVM. */
void throw_not_found(JNIEnv *env, jstring path);

jfieldID field_of(JNIEnv *env, const char *owner, const char *name, const char *type);

jbyteArray new_bytes(JNIEnv *env, const char *bytes, size_t length);

/* Both fill in `path` and return its text. */
const char *path_of_string(JNIEnv *env, jstring string, Path *path);
const char *path_of_file(JNIEnv *env, jobject file, Path *path);

/* JNI's own conversions use a modified UTF-8, which differs beyond the Basic Multilingual Plane (emoji, say). */
jstring new_string(JNIEnv *env, const char *utf8);
