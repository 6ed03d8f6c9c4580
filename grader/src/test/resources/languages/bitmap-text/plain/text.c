#include <string.h>
#include "rastergrade.h"
void draw_text(const char *text, int x, int y, const char *alphabet, const char *glyphs[], int glyphs_count) {
    int height = 1, left = x;
    for (const char *c = glyphs[0]; *c; c++) height += *c == '/';
    for (; *text; text++) {
        if (*text == '\n') { x = left; y -= height + 1; continue; }
        const char *at = strchr(alphabet, *text), *glyph = glyphs[at ? at - alphabet : 0];
        int width = strcspn(glyph, "/");
        for (int i = 0; glyph[i]; i++)
            if (glyph[i] == '#') plot(x + i % (width + 1), y + height - 1 - i / (width + 1));
        x += width + 1;
    }
}
