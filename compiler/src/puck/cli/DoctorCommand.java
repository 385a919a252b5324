package puck.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;
import puck.host.ExitStatus;
import puck.toolchain.Doctor;

@Command(
    name = "doctor",
    description = "Show which tools Puck uses, and how to install those that are missing.")
final class DoctorCommand implements Callable<Integer> {
  @ParentCommand private PuckCommand puck;

  @Override
  public Integer call() {
    List<Doctor.Finding> findings = Doctor.examine(puck.host);
    findings.forEach(
        finding ->
            puck.host
                .out()
                .printf(
                    "%-8s%-11s%s%n",
                    finding.healthy() ? "ok" : "MISSING", finding.subject(), finding.text()));
    return (findings.stream().allMatch(Doctor.Finding::healthy) ? ExitStatus.DONE : ExitStatus.TOOL)
        .code();
  }
}
