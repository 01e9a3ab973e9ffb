package org.strobe.log.format;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strobe.log.Field;
import org.strobe.log.LogException;
import org.strobe.log.Records;
import org.strobe.log.Row;

/**
 * Records that the caller has parsed. As in JSON, {@code a.b} is the entry b of the map a, or an
 * entry named "a.b". A record's number is its line.
 */
public final class MapRecords implements Records {
  private final Iterator<? extends Map<String, ?>> maps;
  private final Row row;
  private Map<String, ?> present = Map.of();
  private long number;

  public MapRecords(Iterator<? extends Map<String, ?>> maps, Row row) {
    this.maps = maps;
    this.row = row;
  }

  @Override
  public boolean next() {
    if (!maps.hasNext()) {
      return false;
    }
    present = maps.next();
    number++;
    row.clear();
    for (Field field : row.fields()) {
      Object found = find(present, field.name().text());
      boolean structure = found instanceof Map<?, ?> || found instanceof List<?>;
      if (found != null) {
        field.set(structure ? "" : found.toString(), 0);
        field.mark(
            structure
                ? Field.Mark.STRUCTURE
                : found instanceof Number ? Field.Mark.NUMBER : Field.Mark.TEXT);
      }
    }
    return true;
  }

  @Override
  public long line() {
    return number;
  }

  @Override
  public Role role() {
    return Role.DATA;
  }

  @Override
  public String text() {
    return present.toString();
  }

  @Override
  public LogException absenceOf(Field field) {
    return errorAt(
        0,
        "the record has no "
            + field.name().described()
            + "; its fields are "
            + LogException.list(fieldNames()),
        "");
  }

  @Override
  public List<String> fieldNames() {
    return List.copyOf(present.keySet());
  }

  @Override
  public boolean mayBeCut() {
    return false;
  }

  private static @Nullable Object find(@Nullable Object holder, String path) {
    Object found = part(holder, path);
    for (int dot = path.indexOf('.');
        found == null && holder != null && dot >= 0;
        dot = path.indexOf('.', dot + 1)) {
      found = find(part(holder, path.substring(0, dot)), path.substring(dot + 1));
    }
    return found;
  }

  private static @Nullable Object part(@Nullable Object holder, String name) {
    if (holder instanceof List<?> list) {
      return name.matches("\\d{1,9}") && Integer.parseInt(name) < list.size()
          ? list.get(Integer.parseInt(name))
          : null;
    }
    return holder instanceof Map<?, ?> map ? map.get(name) : null;
  }
}
