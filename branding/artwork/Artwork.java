import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.imageio.ImageIO;

/** Draws the icons and the splash. From the folder above this one, run {@code java artwork/Artwork.java}. */
final class Artwork {
    private static final Path STARTUP = Path.of("src/main/nbm-branding/core/core.jar/org/netbeans/core/startup");
    private static final Color NIGHT = new Color(0x14191f);
    private static final Color TEAL = new Color(0x3cc4c0);
    private static final Color PAPER = new Color(0xe8edf2);
    private static final Color GREY = new Color(0x9aa7b4);

    public static void main(String[] args) throws IOException {
        // The platform asks for these names, and reads a picture by its content.
        icon("frame.gif", 16);
        icon("frame32.gif", 32);
        icon("frame48.gif", 48);
        icon("frame256.png", 256);
        icon("frame512.png", 512);
        icon("frame1024.png", 1024);
        write("splash.gif", 560, 300, Artwork::splash);
    }

    private static void icon(String name, int size) throws IOException {
        write(name, size, size, g -> logo(g, size / 2.0, size / 2.0, size / 2.0));
    }

    /** A scope's round field with a straight grid of dots in it. */
    private static void logo(Graphics2D g, double x, double y, double radius) {
        g.setColor(NIGHT);
        g.fill(circle(x, y, 0.92 * radius));
        g.setColor(TEAL);
        g.setStroke(new BasicStroke((float) (0.14 * radius)));
        g.draw(circle(x, y, 0.91 * radius));
        for (int row = -1; row <= 1; row++) {
            for (int column = -1; column <= 1; column++) {
                g.setColor(row == 0 && column == 0 ? TEAL : PAPER);
                g.fill(circle(x + 0.38 * radius * column, y + 0.38 * radius * row, 0.115 * radius));
            }
        }
    }

    private static void splash(Graphics2D g) {
        g.setColor(NIGHT);
        g.fillRect(0, 0, 560, 300);
        logo(g, 105, 125, 62);
        g.setColor(PAPER);
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 46));
        g.drawString("Orthoscope", 196, 126);
        g.setColor(TEAL);
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 16));
        g.drawString("Endoscope video without distortion", 199, 160);
        g.setColor(GREY);
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
        g.drawString("Not a certified medical device", 43, 240);
    }

    private static Ellipse2D circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private static void write(String name, int width, int height, Consumer<Graphics2D> drawing) throws IOException {
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        drawing.accept(g);
        g.dispose();
        ImageIO.write(image, "png", STARTUP.resolve(name).toFile());
        // Under a dark theme the platform prefers this name, and would fall back to its own picture.
        ImageIO.write(image, "png", STARTUP.resolve(name.replace(".", "_dark.")).toFile());
    }
}
