package org.kingpost.contributions;

import java.net.URL;
import java.util.Optional;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;

/**
 * What the running product is called and how it looks: the properties of the branding bundle's product.
 *
 * @noreference Not API.
 */
public final class Brand {
    private static final String KINGPOST = "Kingpost";

    private Brand() {}

    public static String name() {
        return product().map(IProduct::getName).orElse(KINGPOST);
    }

    /** The command that starts it. */
    public static String launcher() {
        return System.getProperty("kingpost.launcher", "kingpost");
    }

    /** The name with its version, and for a firm's product also the version of Kingpost that calculates. */
    public static String edition() {
        String kingpost = KINGPOST + " " + version(Platform.getBundle("org.kingpost.contributions"));
        return product()
                .filter(product -> !product.getName().equals(KINGPOST))
                .map(product -> product.getName() + " " + version(product.getDefiningBundle()) + " (" + kingpost + ")")
                .orElse(kingpost);
    }

    /** A property's value; empty if it is absent. */
    public static String property(String key) {
        return product().map(product -> product.getProperty(key)).orElse("");
    }

    /** The branding bundle's file that a property names. */
    public static Optional<URL> file(String key) {
        return product().filter(product -> !property(key).isEmpty()).map(product -> product.getDefiningBundle()
                .getEntry(property(key)));
    }

    private static Optional<IProduct> product() {
        return Platform.isRunning() ? Optional.ofNullable(Platform.getProduct()) : Optional.empty();
    }

    private static String version(Bundle bundle) {
        Version version = bundle.getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
