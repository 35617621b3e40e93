package homotopymri.plugin.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual as the Help buttons show it. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("<a href=\"([^\":]*\\.md[^\"]*|#[^\"]*)\"");
  private static final Pattern HELP = Pattern.compile("\"(\\w+\\.md#[\\w-]+)\"");

  private final Map<String, String> pages = new HashMap<>();

  private String html(URI page) {
    return pages.computeIfAbsent(page.getPath(), path -> Manual.html(page, 700));
  }

  private boolean exists(URI target) {
    return Manual.class.getResource(target.getPath()) != null
        && (target.getFragment() == null
            || html(target).contains("<a name=\"" + target.getFragment() + "\">"));
  }

  @Test
  void everyLinkAndPictureOfEveryPageExists() throws IOException {
    List<String> names = new ArrayList<>(List.of("../README.md", "../CONTRIBUTING.md"));
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".md"))
          .forEach(names::add);
    }
    List<String> broken = new ArrayList<>();
    for (String name : names) {
      URI page = Manual.address(name);
      LINK.matcher(html(page))
          .results()
          .map(link -> link.group(1))
          .filter(link -> !exists(page.resolve(link)))
          .forEach(link -> broken.add(name + " -> " + link));
    }
    assertThat(broken).isEmpty();
    assertThat(html(Manual.address("tutorial.md"))).contains("<img src=");
  }

  @Test
  void everyHelpButtonOpensAHeading() throws IOException {
    List<String> targets = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/homotopymri/plugin"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        HELP.matcher(Files.readString(file)).results().forEach(page -> targets.add(page.group(1)));
      }
    }
    assertThat(targets).hasSizeGreaterThan(6).allMatch(page -> exists(Manual.address(page)));
  }
}
