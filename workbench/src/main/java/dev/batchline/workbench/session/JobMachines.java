package dev.batchline.workbench.session;

import dev.batchline.io.input.OrderColumn;
import dev.batchline.io.input.OrderFile;
import dev.batchline.io.input.columns.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which batch machines each job may use, and which it is on. */
public final class JobMachines {
  private final OrderFile file;
  private final Map<String, String> assignment;
  private final @Nullable OrderColumn column;
  private final Map<String, String> byAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  public JobMachines(OrderFile file, Draft draft) {
    this.file = file;
    assignment = draft.assignment();
    column = file.column(Role.BATCH_MACHINE).orElse(null);
    file.problem().batchMachines().forEach(name -> byAnyCase.put(name, name));
  }

  /** Returns the machines that the job's own cell allows. */
  public List<String> allowed(int job) {
    String cell = column == null ? "" : column.cell(job).text();
    List<String> all = file.problem().batchMachines();
    List<String> named = new ArrayList<>();
    for (String part :
        byAnyCase.containsKey(cell) ? new String[] {cell} : cell.split("[|;,]", -1)) {
      String name = all.contains(part.strip()) ? part.strip() : byAnyCase.get(part.strip());
      if (name != null) {
        named.add(name);
      }
    }
    return named.isEmpty() ? all : named;
  }

  /** Returns the job's machine; "" if there is only the line's, or none has been chosen yet. */
  public String of(int job) {
    List<String> allowed = allowed(job);
    String assigned = assignment.getOrDefault(file.problem().job(job).name(), "");
    return allowed.size() == 1 ? allowed.get(0) : allowed.contains(assigned) ? assigned : "";
  }
}
