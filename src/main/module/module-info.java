/**
 * The library as a module: the API, and the libraries that it needs. The command line and the web page are in the same
 * jar but run from the class path, so this file is not compiled with them; the build adds it to the jar.
 */
module gearbox {
    requires commons.math3;
    requires org.chocosolver.solver;
    requires static org.jspecify;

    exports gearbox;
    exports gearbox.series;
    exports gearbox.speedbox;
}
