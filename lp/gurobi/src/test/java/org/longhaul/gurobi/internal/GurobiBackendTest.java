package org.longhaul.gurobi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.gurobi.gurobi.GRBEnv;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.longhaul.lp.LpBackend;
import org.longhaul.model.InputException;

/** Each thing that can be missing has a message of its own. */
class GurobiBackendTest {
  @Test
  void withoutTheJarItIsStillFoundAndSaysWhatToAdd() throws Exception {
    try (URLClassLoader loader = new Installation(home(GurobiBackend.class))) {
      assertThatThrownBy(backendIn(loader)::check)
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("jar is not on the class path", "highs");
    }
  }

  @Test
  void withoutTheNativeLibraryItSaysSoEachTime() throws Exception {
    try (URLClassLoader loader = new Installation(home(GurobiBackend.class), home(GRBEnv.class))) {
      LpBackend backend = backendIn(loader);
      for (int attempt = 0; attempt < 2; attempt++) {
        assertThatThrownBy(backend::check)
            .isInstanceOf(InputException.class)
            .hasMessageContainingAll("native library cannot be loaded", "highs");
      }
    }
  }

  @Test
  void withoutALicenceItPassesOnGurobisReason() {
    Throwable refusal = catchThrowable(LpBackend.named("Gurobi")::check);
    assumeTrue(refusal != null, "there is a licence");
    assertThat(refusal)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("no licence", "(error 100", "GRB_LICENSE_FILE");
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  private static LpBackend backendIn(ClassLoader loader) throws ReflectiveOperationException {
    return (LpBackend)
        loader.loadClass(GurobiBackend.class.getName()).getConstructor().newInstance();
  }

  /** Takes the adapter and Gurobi only from its own jars, and seeks a library that nobody has. */
  private static final class Installation extends URLClassLoader {
    Installation(URL... jars) {
      super(jars, GurobiBackendTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.contains(".gurobi.")) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      return known == null ? findClass(name) : known;
    }

    /** The jar of an installed Gurobi is the "core" one, which has no library inside. */
    @Override
    public InputStream getResourceAsStream(String name) {
      return name.equals("gurobi_version.properties")
          ? new ByteArrayInputStream(
              "classifier=core\nversion=12.0.3".getBytes(StandardCharsets.UTF_8))
          : super.getResourceAsStream(name);
    }

    @Override
    protected String findLibrary(String name) {
      return new File("absent", name).getAbsolutePath();
    }
  }
}
