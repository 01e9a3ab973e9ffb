package org.strobe.event;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A way to write dates and times. One without a zone is in UTC. Safe across threads. */
public final class DateLayout {
  /** ISO 8601, also with a space for the T, and web servers' 31/Mar/2024:01:00:02 +0000. */
  public static final DateLayout USUAL = new DateLayout(null);

  /** A leap year, so that a log without years may have 29 February. */
  private static final int ASSUMED_YEAR = 2000;

  private static final String ZONE = " ?(Z|z|UTC|GMT)?([-+]\\d\\d(?::?\\d\\d)?)?(?: UTC)?";
  private static final Pattern ISO =
      Pattern.compile(
          "(\\d{4})-(\\d\\d)-(\\d\\d)(?:[Tt ](\\d\\d):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9})\\d{0,9})?)?"
              + ZONE
              + ")?");
  private static final Pattern ISO_BASIC =
      Pattern.compile(
          "(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)?(?:[.,](\\d{1,9})\\d{0,9})?" + ZONE);
  private static final Pattern WEB =
      Pattern.compile(
          "(\\d\\d?)/([A-Z][a-z]{2})/(\\d{4}):(\\d\\d):(\\d\\d):(\\d\\d)(?:\\.(\\d{1,9}))?" + ZONE);
  private static final List<String> MONTHS =
      List.of("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "));

  /** The abbreviations that have one meaning; BST, CST and IST have several. */
  private static final Map<String, Integer> HOURS_OF_ZONE =
      Stream.of(
              "Z=0 UTC=0 GMT=0 WET=0 WEST=1 CET=1 CEST=2 EET=2 EEST=3 MSK=3 JST=9 KST=9 AEST=10 AEDT=11 EDT=-4 EST=-5 MDT=-6 MST=-7 PDT=-7 PST=-8"
                  .split(" "))
          .map(pair -> pair.split("=", 2))
          .collect(Collectors.toMap(pair -> pair[0], pair -> Integer.valueOf(pair[1])));

  private static final Pattern SPACES = Pattern.compile("\\h+");

  private final @Nullable DateTimeFormatter formatter;

  private DateLayout(@Nullable DateTimeFormatter formatter) {
    this.formatter = formatter;
  }

  /**
   * A layout of {@link DateTimeFormatter}'s letters, or of strftime's if it has a %. Throws {@link
   * IllegalArgumentException} if it fixes no time.
   */
  public static DateLayout of(String written) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    String layout = SPACES.matcher(written.strip()).replaceAll(" ");
    if (layout.contains("%")) {
      appendStrftime(layout, builder);
    } else {
      builder.appendPattern(layout);
    }
    if (layout.replaceAll("'[^']*'|%.", "").contains("y") && !layout.contains("%")) {
      builder.parseDefaulting(ChronoField.ERA, 1);
    }
    DateTimeFormatter formatter =
        builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
    DateLayout result = new DateLayout(formatter);
    if (result
        .read(formatter.format(ZonedDateTime.of(2024, 11, 23, 14, 35, 46, 0, ZoneId.of("UTC"))))
        .isEmpty()) {
      throw new IllegalArgumentException(
          "it fixes no time; y is the year, M the month, d the day, H the hour, m the minute, s the second");
    }
    return result;
  }

  Optional<Instant> read(String written) {
    String text =
        formatter == null && written.startsWith("[") && written.endsWith("]")
            ? written.substring(1, written.length() - 1)
            : written;
    try {
      return formatter == null
          ? readUsual(text)
          : instantOf(formatter.parse(SPACES.matcher(text).replaceAll(" ")), text);
    } catch (DateTimeException noSuchTime) {
      return Optional.empty();
    }
  }

  private static Optional<Instant> readUsual(String text) {
    for (Pattern form : List.of(ISO, WEB, ISO_BASIC)) {
      Matcher parts = form.matcher(text);
      if (parts.matches()) {
        LocalDate day =
            form.equals(WEB)
                ? LocalDate.of(
                    number(parts, 3), MONTHS.indexOf(parts.group(2)) + 1, number(parts, 1))
                : LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
        int leap = number(parts, 6) == 60 ? 1 : 0;
        int nanos =
            parts.group(7) == null
                ? 0
                : Integer.parseInt((parts.group(7) + "00000000").substring(0, 9));
        ZoneOffset offset = parts.group(9) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(9));
        return Optional.of(
            day.atTime(number(parts, 4), number(parts, 5), number(parts, 6) - leap, nanos)
                .toInstant(offset)
                .plusSeconds(leap));
      }
    }
    return Optional.empty();
  }

  private static int number(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }

  /**
   * A date or a time may be left out whole, and so may the year. Any other gap is refused, such as
   * an hour of the half day without AM or PM.
   */
  private static Optional<Instant> instantOf(TemporalAccessor parsed, String text) {
    LocalDate day = parsed.query(TemporalQueries.localDate());
    LocalTime time = parsed.query(TemporalQueries.localTime());
    if (day == null
        && Stream.of(ChronoField.values())
            .anyMatch(field -> field.isDateBased() && parsed.isSupported(field))) {
      if (parsed.isSupported(WeekFields.of(Locale.ENGLISH).weekBasedYear())) {
        return Optional.empty();
      }
      day = MonthDay.from(parsed).atYear(ASSUMED_YEAR);
    }
    if (time == null
        && (day == null
            || Stream.of(ChronoField.values())
                .anyMatch(field -> field.isTimeBased() && parsed.isSupported(field)))) {
      return Optional.empty();
    }
    LocalDateTime local =
        LocalDateTime.of(
            day == null ? LocalDate.EPOCH : day, time == null ? LocalTime.MIDNIGHT : time);
    return zoneOf(parsed, text).map(zone -> local.atZone(zone).toInstant());
  }

  /**
   * The JDK takes an abbreviation for a region, which loses the hour that comes twice, and guesses
   * where several regions share it.
   */
  private static Optional<ZoneId> zoneOf(TemporalAccessor parsed, String text) {
    ZoneOffset offset = parsed.query(TemporalQueries.offset());
    ZoneId region = parsed.query(TemporalQueries.zone());
    if (offset != null || region == null) {
      return Optional.of(offset == null ? ZoneOffset.UTC : offset);
    }
    if (region.getId().contains("/") && text.contains(region.getId())) {
      return Optional.of(region);
    }
    return Stream.of(text.toUpperCase(Locale.ROOT).split("[^A-Z]+"))
        .map(HOURS_OF_ZONE::get)
        .filter(Objects::nonNull)
        .findFirst()
        .map(ZoneOffset::ofHours);
  }

  private static void appendStrftime(String layout, DateTimeFormatterBuilder builder) {
    for (int at = 0; at < layout.length(); at++) {
      if (layout.charAt(at) != '%' || at + 1 == layout.length()) {
        builder.appendLiteral(layout.charAt(at));
      } else if (layout.charAt(++at) == 'f') {
        builder.appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, false);
      } else {
        // A number may lack its leading 0, unless only its width sets it apart from the next.
        String pattern = patternOf(layout.charAt(at));
        boolean adjoins = layout.startsWith("%", at + 1) || layout.startsWith("%", at - 3);
        builder.appendPattern(
            !adjoins && pattern.matches("MM|dd|HH|hh") ? pattern.substring(1) : pattern);
      }
    }
  }

  private static String patternOf(char directive) {
    return switch (directive) {
      case 'Y' -> "uuuu";
      case 'y' -> "uu";
      case 'm' -> "MM";
      case 'b' -> "MMM";
      case 'B' -> "MMMM";
      case 'd' -> "dd";
      case 'e' -> "d";
      case 'a' -> "EEE";
      case 'A' -> "EEEE";
      case 'j' -> "DDD";
      case 'H' -> "HH";
      case 'I' -> "hh";
      case 'p' -> "a";
      case 'M' -> "mm";
      case 'S' -> "ss";
      case 'z' -> "[XXX][XX]";
      case 'Z' -> "z";
      case 'F' -> "uuuu-MM-dd";
      case 'T' -> "HH:mm:ss";
      case '%' -> "%";
      default -> throw new IllegalArgumentException("%" + directive + " is not known");
    };
  }
}
