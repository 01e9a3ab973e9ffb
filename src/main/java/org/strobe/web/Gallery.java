package org.strobe.web;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The examples of specs/, which the build packs beside this class. */
final class Gallery {
  private static final String FOLDER = "gallery/";
  private static final String SUFFIX = ".strobe";

  private Gallery() {}

  /** Each example's text by its name, in alphabetical order. */
  static SortedMap<String, String> examples() {
    SortedMap<String, String> examples = new TreeMap<>();
    for (String file : files()) {
      if (file.endsWith(SUFFIX)) {
        String name = file.substring(0, file.length() - SUFFIX.length());
        examples.put(name, Assets.read(FOLDER + file).orElseThrow());
      }
    }
    return examples;
  }

  private static List<String> files() {
    URL folder = Objects.requireNonNull(Gallery.class.getResource(FOLDER), "no gallery is packed");
    try {
      if (folder.openConnection() instanceof JarURLConnection connection) {
        String prefix = connection.getEntryName();
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
          return jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.startsWith(prefix))
              .map(name -> name.substring(prefix.length()))
              .toList();
        }
      }
      try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
        return files.map(file -> file.getFileName().toString()).toList();
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list the gallery", e);
    }
  }
}
