/*
 * Puts the process back as it was once the program had been loaded: the globals of every library, and the heap. That is
 * many times quicker than a new process. Where it cannot be done exactly, the harness takes a new one.
 */
#include "outcome.h"

#include <link.h>
#include <malloc.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { MOST_REGIONS = 32, MOST_BYTES = 2 << 20 };

struct snapshot {
    int count, is_exact;
    char *heap_end;
    struct region { char *start; size_t size; } regions[MOST_REGIONS];
    size_t size;
    char bytes[MOST_BYTES];
};

static void keep(struct snapshot *snapshot, char *start, char *end) {
    if (snapshot->count == MOST_REGIONS || snapshot->size + (end - start) > MOST_BYTES) {
        snapshot->is_exact = 0;
    } else if (start < end) {
        snapshot->regions[snapshot->count++] = (struct region) {start, end - start};
        memcpy(snapshot->bytes + snapshot->size, start, end - start);
        snapshot->size += end - start;
    }
}

static void keep_globals(struct dl_phdr_info *object, struct snapshot *snapshot) {
    const ElfW(Phdr) *parts = object->dlpi_phdr;
    char *base = (char *) object->dlpi_addr, *read_only_until = NULL;
    for (int i = 0; i < object->dlpi_phnum; i++) {
        if (parts[i].p_type == PT_GNU_RELRO) {
            read_only_until = base + parts[i].p_vaddr + parts[i].p_memsz;
        } else if (parts[i].p_type == PT_TLS && object->dlpi_name[0] == '.') {
            snapshot->is_exact = 0;
        }
    }
    for (int i = 0; i < object->dlpi_phnum; i++) {
        char *start = base + parts[i].p_vaddr, *end = start + parts[i].p_memsz;
        if (parts[i].p_type == PT_LOAD && (parts[i].p_flags & PF_W) && end > read_only_until) {
            keep(snapshot, start > read_only_until ? start : read_only_until, end);
        }
    }
}

static int list_object(struct dl_phdr_info *object, size_t size, void *objects) {
    struct dl_phdr_info *list = objects;
    int index = 0;
    while (list[index].dlpi_phdr && index < MOST_REGIONS) {
        index++;
    }
    list[index] = *object;
    return 0;
}

const struct snapshot *take_snapshot(void) {
    struct snapshot *snapshot = mmap(NULL, sizeof *snapshot, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (snapshot == MAP_FAILED) {
        return NULL;
    }
    // The loader holds a lock while it lists them, which must not be kept as held.
    struct dl_phdr_info objects[MOST_REGIONS + 2] = {0};
    dl_iterate_phdr(list_object, objects);
    snapshot->is_exact = 1;
    snapshot->heap_end = sbrk(0);
    keep(snapshot, snapshot->heap_end - mallinfo().arena, snapshot->heap_end);
    for (struct dl_phdr_info *object = objects; object->dlpi_phdr; object++) {
        keep_globals(object, snapshot);
    }
    mprotect(snapshot, sizeof *snapshot, PROT_READ);
    return snapshot->is_exact ? snapshot : NULL;
}

int restore(const struct snapshot *snapshot) {
    if (!snapshot || sbrk(0) != snapshot->heap_end) {
        return 0;
    }
    const char *bytes = snapshot->bytes;
    for (int i = 0; i < snapshot->count; bytes += snapshot->regions[i++].size) {
        memcpy(snapshot->regions[i].start, bytes, snapshot->regions[i].size);
    }
    return 1;
}
