package org.strobe;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReleasedApiTest {
  /**
   * A sealed type's subtypes and an enum's constants stand on one line, since a new one would break
   * a switch.
   */
  @Test
  void thePublicPackageKeepsEveryTypeAndMember() throws IOException {
    List<String> offered = new ArrayList<>();
    for (JavaClass each :
        new ClassFileImporter()
            .importUrl(Spec.class.getProtectionDomain().getCodeSource().getLocation())
            .getPackage("org.strobe")
            .getClasses()) {
      Class<?> type = each.reflect();
      if (Modifier.isPublic(type.getModifiers())) {
        offered.add(
            Modifier.toString(type.getModifiers())
                + " "
                + type.getName()
                + " extends "
                + type.getGenericSuperclass());
        Stream.of(type.getGenericInterfaces())
            .forEach(face -> offered.add(type.getName() + " implements " + face.getTypeName()));
        Stream.of(type.getConstructors())
            .forEach(constructor -> offered.add(constructor.toGenericString()));
        Stream.of(type.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .forEach(method -> offered.add(method.toGenericString()));
        if (type.isSealed()) {
          offered.add(
              type.getName()
                  + " permits "
                  + Stream.of(type.getPermittedSubclasses()).map(Class::getName).sorted().toList());
        }
        if (type.isEnum()) {
          offered.add(type.getName() + " lists " + List.of(type.getEnumConstants()));
        }
        if (type.isRecord()) {
          offered.add(type.getName() + " holds " + List.of(type.getRecordComponents()));
        }
      }
    }
    Released.assertKept("api.txt", offered);
  }
}
