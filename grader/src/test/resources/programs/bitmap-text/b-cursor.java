import org.rastergrade.spi.*;

public class BitmapText implements TextRasterizer {
    public void drawText(String text, int x, int y, String alphabet, String[] glyphs, Plotter out) {
        int height = (int) glyphs[0].chars().filter(c -> c == '/').count() + 1, penX = x;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n') { penX = x; y -= height + 1; continue; }
            int col = 0, row = height - 1;
            for (char c : glyphs[Math.max(0, alphabet.indexOf(text.charAt(i)))].toCharArray()) {
                switch (c) {
                    case '/' -> { row--; col = 0; }
                    case '#' -> out.plot(penX + col++, y + row);
                    default -> col++;
                }
            }
            penX += col + 1;
        }
    }
}

// mistake other: { penX = x; ==> { penX = 0;
// mistake other: Math.max(0, alphabet.indexOf(text.charAt(i))) ==> alphabet.indexOf(text.charAt(i))
