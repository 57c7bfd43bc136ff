/* The functions that stubs.txt names. */
#include "support.h"

jint library_is_loaded(void) { return JNI_VERSION_1_8; }

void nothing_to_initialize(void) {}

jlong not_supported(JNIEnv *env) {
    throw_new(env, "java/lang/UnsupportedOperationException",
              "this build has no networking, zip, java.nio files or child processes");
    return 0;
}
