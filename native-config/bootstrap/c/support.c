#include "support.h"

#include <errno.h>
#include <string.h>

static jobject construct(JNIEnv *env, const char *type, const char *signature, jobject first, jobject second) {
    jclass class = (*env)->FindClass(env, type);
    return (*env)->NewObject(env, class, (*env)->GetMethodID(env, class, "<init>", signature), first, second);
}

void throw_new(JNIEnv *env, const char *type, const char *message) {
    (*env)->ThrowNew(env, (*env)->FindClass(env, type), message);
}

void throw_io_error(JNIEnv *env) { throw_new(env, "java/io/IOException", strerror(errno)); }

jfieldID field_of(JNIEnv *env, const char *owner, const char *name, const char *type) {
    return (*env)->GetFieldID(env, (*env)->FindClass(env, owner), name, type);
}

jbyteArray new_bytes(JNIEnv *env, const char *bytes, size_t length) {
    jbyteArray array = (*env)->NewByteArray(env, length);
    if (array) (*env)->SetByteArrayRegion(env, array, 0, length, (const jbyte *) bytes);
    return array;
}

/* Returns the end of what it wrote. */
static char *append_utf8(char *out, unsigned code_point) {
    static const unsigned char LEAD[] = {0x00, 0xC0, 0xE0, 0xF0};
    int trailing = (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
    *out++ = LEAD[trailing] | code_point >> 6 * trailing;
    while (trailing-- > 0) *out++ = 0x80 | (code_point >> 6 * trailing & 0x3F);
    return out;
}

const char *path_of_string(JNIEnv *env, jstring string, Path *path) {
    jchar units[PATH_MAX];
    jsize length = (*env)->GetStringLength(env, string);
    if (length > PATH_MAX) length = PATH_MAX;
    (*env)->GetStringRegion(env, string, 0, length, units);

    char *out = path->text;
    for (jsize i = 0; i < length && out < path->text + PATH_MAX; i++) {
        unsigned code_point = units[i];
        if ((code_point & 0xFC00) == 0xD800 && i + 1 < length && (units[i + 1] & 0xFC00) == 0xDC00) {
            code_point = 0x10000 + ((code_point & 0x3FF) << 10 | (units[++i] & 0x3FF));
        }
        out = append_utf8(out, code_point);
    }
    *out = '\0';
    return path->text;
}

const char *path_of_file(JNIEnv *env, jobject file, Path *path) {
    jfieldID field = field_of(env, "java/io/File", "path", "Ljava/lang/String;");
    return path_of_string(env, (*env)->GetObjectField(env, file, field), path);
}

jstring new_string(JNIEnv *env, const char *utf8) {
    return construct(env, "java/lang/String", "([B)V", new_bytes(env, utf8, strlen(utf8)), NULL);
}

void throw_not_found(JNIEnv *env, jstring path) {
    jstring reason = new_string(env, strerror(errno));
    const char *signature = "(Ljava/lang/String;Ljava/lang/String;)V";
    (*env)->Throw(env, construct(env, "java/io/FileNotFoundException", signature, path, reason));
}
