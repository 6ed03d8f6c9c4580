import org.rastergrade.spi.*;
import java.util.*;

public class BitmapText implements TextRasterizer {
    public void drawText(String text, int x, int y, String alphabet, String[] glyphs, Plotter out) {
        Map<Character, String[]> font = new HashMap<>();
        for (int i = 0; i < glyphs.length; i++) font.put(alphabet.charAt(i), glyphs[i].split("/"));
        String[] first = glyphs[0].split("/");
        int h = first.length;
        for (String line : text.split("\n")) {
            int left = x;
            for (char ch : line.toCharArray()) {
                String[] rows = font.getOrDefault(ch, first);
                for (int r = 0; r < h; r++)
                    for (int c = 0; c < rows[r].length(); c++)
                        if (rows[r].charAt(c) == '#') out.plot(left + c, y + h - 1 - r);
                left += rows[0].length() + 1;
            }
            y -= h + 1;
        }
    }
}

// mistake other: y + h - 1 - r ==> y + r
// mistake other: rows[0].length() + 1 ==> first[0].length() + 1
