package landmarkminer.commands;

import java.io.File;
import java.util.Collections;
import java.util.List;
import landmarkminer.image.OriginalImages;
import landmarkminer.imagej.StageLinks;
import landmarkminer.io.stages.CandidateTable;
import landmarkminer.io.stages.MatchesCsv;
import landmarkminer.landmarks.LandmarkTable;
import landmarkminer.landmarks.Matches;
import landmarkminer.pipeline.Stages;
import landmarkminer.solver.FastSolver;
import landmarkminer.solver.JointSolver;
import landmarkminer.solver.MatchAlsSolver;
import landmarkminer.solver.MatchLiftSolver;
import landmarkminer.solver.PaperSolver;
import landmarkminer.solver.SpectralSolver;
import landmarkminer.study.Study;
import landmarkminer.study.StudyTables;
import landmarkminer.support.InputException;
import landmarkminer.support.Limits;
import org.jspecify.annotations.Nullable;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The paper's third stage. */
@Plugin(type = Command.class, headless = true)
@Usage(
    verb = "solve",
    menu = "Solve Jointly...",
    summary = "Turns pairwise matches from anywhere into cycle-consistent landmarks.",
    example =
        "--candidates stages/candidates.csv --matches stages/matches.csv.gz --landmarks 12"
            + " --out results",
    takes = {OptionGroup.SEED},
    upFront = {"landmarks", "method", "out"})
public final class SolveJointly extends WritingCommand {
  @Parameter(
      label = StageInput.LABEL,
      description = StageInput.DESCRIPTION,
      required = false,
      persist = false)
  private @Nullable File candidates;

  @Parameter(
      label = "Matches file",
      description =
          "A table with the columns image_a, candidate_a, image_b, candidate_b and, if it has them,"
              + " weight. In ImageJ the default is the Matches table.",
      required = false,
      persist = false)
  private @Nullable File matches;

  @Parameter(
      label = "Number of landmarks",
      description = "How many of each image's candidates to choose and label.",
      min = "1",
      max = "" + Limits.LANDMARKS,
      persist = false)
  private int landmarks = 10;

  @Parameter(
      label = "Method",
      description =
          "default: the fastest and most accurate. paper: the published algorithm. spectral,"
              + " matchlift and matchals: the methods that the paper compares itself with.",
      choices = {"default", "paper", "spectral", "matchlift", "matchals"},
      persist = false)
  private String method = "default";

  @Parameter(
      label = "Lambda (paper)",
      description = "For the method paper, the weight of the geometric term; 0 leaves it out.",
      min = "0",
      max = "1000000",
      persist = false)
  private double lambda = PaperSolver.DEFAULT_LAMBDA;

  @Parameter(
      label = "Rank (paper)",
      description = "For the method paper, the rank of the matrix of the landmarks' coordinates.",
      min = "1",
      persist = false)
  private int rank = PaperSolver.DEFAULT_RANK;

  @Override
  List<String> outputs() {
    return StudyResults.files();
  }

  @Override
  void execute(Results results) {
    JointSolver solver = solver();
    OriginalImages given = imageInput.ifAny(candidates);
    CandidateTable table = StageInput.candidates(this, candidates, given);
    LandmarkTable solved =
        new Stages(settings(), progress())
            .solve(table.candidates(), matches(table), landmarks, solver);
    StudyResults delivery = new StudyResults(this, results);
    if (given != null) {
      results.display(() -> StageLinks.keepCandidates(imageInput.shownStack(), table));
      delivery.deliver(
          StudyTables.replacing(StackInput.details(this), solved), given, Collections.emptyList());
    } else {
      Study study = StudyTables.study(solved);
      delivery.deliverTables(study);
      results.summary(StudyResults.contents(study) + ".");
    }
  }

  private Matches matches(CandidateTable table) {
    if (matches != null) {
      return MatchesCsv.read(matches.toPath(), table);
    }
    String missing = spelled("matches") + " is missing. Name a file of matches";
    if (!inImageJ()) {
      throw new InputException(missing + ".");
    }
    return StageLinks.matches(activeStack(), table)
        .orElseThrow(() -> new InputException(missing + ", or run Match Pairs first."));
  }

  private JointSolver solver() {
    if (method.equals("paper")) {
      return new PaperSolver(lambda, rank, seed);
    }
    if (lambda != PaperSolver.DEFAULT_LAMBDA || rank != PaperSolver.DEFAULT_RANK) {
      progress()
          .warn(
              spelled("lambda") + " and " + spelled("rank") + " count only for the method paper.");
    }
    switch (method) {
      case "spectral":
        return new SpectralSolver(seed);
      case "matchlift":
        return new MatchLiftSolver(seed);
      case "matchals":
        return new MatchAlsSolver(seed);
      default:
        return new FastSolver(FastSolver.Effort.THOROUGH, seed);
    }
  }
}
