/*
 * Times md4c on documents that are already in memory. The HTML goes to one buffer that is reused and never copied out.
 *
 * Usage: md4c-harness WARM_UP_MS MEASURE_MS DOCUMENTS
 * DOCUMENTS holds each document after its length, which is four bytes, most significant first.
 * Prints the passes over all documents per second, and the bytes of HTML in one pass.
 */
#define _POSIX_C_SOURCE 200809L

#include <md4c-html.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

struct buffer {
    char *bytes;
    size_t size;
    size_t capacity;
};

static void fail(const char *message) {
    fprintf(stderr, "md4c-harness: %s\n", message);
    exit(2);
}

static void append(const MD_CHAR *text, MD_SIZE size, void *target) {
    struct buffer *buffer = target;
    if (buffer->size + size >= buffer->capacity) {
        buffer->capacity = 2 * (buffer->size + size) + 1;
        buffer->bytes = realloc(buffer->bytes, buffer->capacity);
        if (buffer->bytes == NULL) {
            fail("out of memory");
        }
    }
    memcpy(buffer->bytes + buffer->size, text, size);
    buffer->size += size;
}

static struct buffer read_file(const char *name) {
    struct buffer content = {0};
    char chunk[65536];
    FILE *file = fopen(name, "rb");
    if (file == NULL) {
        fail("cannot open the documents");
    }
    for (size_t size; (size = fread(chunk, 1, sizeof chunk, file)) > 0;) {
        append(chunk, (MD_SIZE) size, &content);
    }
    fclose(file);
    return content;
}

static size_t pass(const struct buffer *documents, struct buffer *html) {
    size_t total = 0;
    for (size_t at = 0; at < documents->size;) {
        const unsigned char *length = (const unsigned char *) documents->bytes + at;
        MD_SIZE size = (MD_SIZE) length[0] << 24 | length[1] << 16 | length[2] << 8 | length[3];
        html->size = 0;
        if (md_html(documents->bytes + at + 4, size, append, html, MD_DIALECT_COMMONMARK, MD_HTML_FLAG_XHTML) != 0) {
            fail("md4c refused a document");
        }
        total += html->size;
        at += 4 + size;
    }
    return total;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

static double passes_per_second(const struct buffer *documents, struct buffer *html, double seconds) {
    double start = now();
    long passes = 0;
    do {
        pass(documents, html);
        passes++;
    } while (now() - start < seconds);
    return passes / (now() - start);
}

int main(int argc, char **argv) {
    if (argc != 4) {
        fail("usage: md4c-harness WARM_UP_MS MEASURE_MS DOCUMENTS");
    }
    struct buffer documents = read_file(argv[3]);
    struct buffer html = {0};
    size_t html_size = pass(&documents, &html);
    passes_per_second(&documents, &html, atoi(argv[1]) / 1e3);
    printf("%f %zu\n", passes_per_second(&documents, &html, atoi(argv[2]) / 1e3), html_size);
    return 0;
}
