package org.orthoscope.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A folder of NBM files with the platform's usual catalogue, updates.xml. */
record UpdateSite(Path folder, Map<String, Offer> offers) {
    /** @param sha512 of the file, in hexadecimal */
    record Offer(ModuleInfo module, Path file, String sha512) {}

    static UpdateSite read(Path folder) throws UnusableInput {
        Path catalogue = folder.resolve("updates.xml");
        if (!Files.isRegularFile(catalogue)) {
            throw new UnusableInput(folder + " is not an update site: it has no updates.xml.");
        }
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            // The catalogue names its DTD by a web address.
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            var parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            NodeList modules = parser.parse(catalogue.toFile()).getElementsByTagName("module");
            Map<String, Offer> offers = new TreeMap<>();
            for (int i = 0; i < modules.getLength(); i++) {
                var module = (Element) modules.item(i);
                ModuleInfo info = ModuleInfo.of(name -> attribute(module, "manifest", name));
                offers.put(
                        info.codeName(),
                        new Offer(
                                info,
                                folder.resolve(module.getAttribute("distribution")),
                                attribute(module, "message_digest", "value")));
            }
            return new UpdateSite(folder, offers);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new UnusableInput(catalogue + " is damaged. Copy the update site again.", e);
        }
    }

    private static String attribute(Element module, String child, String name) {
        return module.getElementsByTagName(child).item(0) instanceof Element found ? found.getAttribute(name) : "";
    }

    /** Refuses a module that is not there whole. */
    Offer require(String codeName) throws UnusableInput {
        Offer offer = offers.get(codeName);
        if (offer == null) {
            throw new UnusableInput("The update site " + folder + " lacks the module " + codeName + ".");
        }
        UserFiles.requireReadable(offer.file());
        try {
            byte[] digest = MessageDigest.getInstance("SHA-512").digest(Files.readAllBytes(offer.file()));
            if (HexFormat.of().formatHex(digest).equalsIgnoreCase(offer.sha512())) {
                return offer;
            }
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new UnusableInput(offer.file() + " cannot be read. Copy the update site again.", e);
        }
        throw new UnusableInput(offer.file() + " does not match its checksum. Copy the update site again.");
    }
}
