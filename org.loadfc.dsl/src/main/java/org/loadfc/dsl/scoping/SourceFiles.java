package org.loadfc.dsl.scoping;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.loadfc.dsl.syntax.FuzzyResource;
import org.loadfc.dsl.syntax.SourceText;
import org.loadfc.runtime.problem.FileFaults;

/** Loads each file once into a resource set, by whichever path or link it is reached. */
public final class SourceFiles {
  /** Gives the text of a file. An editor puts its own in a resource set's load options. */
  public interface Opener {
    SourceText open(Path file) throws IOException;
  }

  private final Provider<FuzzyResource> resources;

  @Inject
  SourceFiles(Provider<FuzzyResource> resources) {
    this.resources = resources;
  }

  public FuzzyResource load(Path file, ResourceSet set) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder; name a file in it");
    }
    Path path = inRealFolder(file);
    for (Resource known : set.getResources()) {
      if (known instanceof FuzzyResource resource && isAt(resource, path)) {

        return resource;
      }
    }
    FuzzyResource resource = resources.get();
    resource.setURI(URI.createFileURI(path.toString()));
    resource.load(
        set.getLoadOptions().get(Opener.class) instanceof Opener opener
            ? opener.open(path)
            : read(path));
    set.getResources().add(resource);
    return resource;
  }

  private static SourceText read(Path file) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      return SourceText.read(input);
    }
  }

  /** The path that a file is loaded by. Its folder need not exist, as for an unsaved text. */
  public static Path inRealFolder(Path file) {
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    try {
      return folder == null ? absolute : folder.toRealPath().resolve(absolute.getFileName());
    } catch (IOException missing) {
      return absolute;
    }
  }

  /** Completes "cannot read the file: ...". */
  public static String cause(IOException failure) {
    String cause = FileFaults.cause(failure);
    return cause.contains(";") ? cause : cause + "; check its path and permissions";
  }

  private static boolean isAt(FuzzyResource resource, Path path) throws IOException {
    Path known = resource.path().orElse(null);
    return path.equals(known)
        || (known != null
            && Files.exists(known)
            && Files.exists(path)
            && Files.isSameFile(known, path));
  }
}
