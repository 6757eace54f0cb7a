#pragma once

#include <cstddef> // It defines __GLIBC__.

// One copy of a function for each instruction set, of which the loader picks one. Clang knows these names
// from version 18.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__SANITIZE_THREAD__)                               \
    && (!defined(__clang__) || __clang_major__ >= 18)
#define EASELINE_VECTORISED __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define EASELINE_VECTORISED
#endif
