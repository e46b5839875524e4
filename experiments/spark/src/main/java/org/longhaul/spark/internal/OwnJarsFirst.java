package org.longhaul.spark.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/**
 * Prefers its jars to its parent's, as Spark has other versions of some of longhaul's libraries.
 */
public final class OwnJarsFirst extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  public OwnJarsFirst(List<Path> jars, ClassLoader parent) throws IOException {
    super(new URL[0], parent);
    for (Path jar : jars) {
      addURL(jar.toUri().toURL());
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      boolean own = findResource(name.replace('.', '/') + ".class") != null;
      return own ? findClass(name) : super.loadClass(name, resolve);
    }
  }
}
