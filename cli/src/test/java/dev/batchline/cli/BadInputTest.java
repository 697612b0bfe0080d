package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault gives exit code 2 and one line with the place, the value and the remedy. */
final class BadInputTest {
  /** A slash stands for a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /                                | The file is empty                         | needs a header
          job,assembly/                    | no jobs below the header in row 1         | add a row
          job,saw,assembly/A,1,2/B,3       | Row 3 has 2 cells                         | fill it up to column 'assembly'
          job,saw,assembly/A,1,2/B,1,5,2   | Row 3 has 4 cells                         | quote any cell
          job,saw,assembly/A,-1,2          | Row 2, column 'saw': '-1' is negative     | give 0 or more
          job,saw,assembly/A,1,2/B,x,2     | Row 3, column 'saw': 'x' is not a number  | write it like 12
          job,saw,assembly/A,1,2/B,NaN,2   | Row 3, column 'saw': 'NaN'                | write it like 12
          job,saw (min),assembly/A,one,2   | Row 2, column 'saw (min)': 'one'          | --ignore
          job,saw,assembly/A,#REF!,2       | Row 2, column 'saw': '#REF!'              | repair the formula
          job,saw,assembly/A,1,2/B,3,      | Row 3, column 'assembly': the cell is empty | give the job's time
          job,saw,assembly/A,1,2/B,,       | Row 3, column 'assembly': the cell is empty | give the job's time
          job,assembly,due/A,1,soon        | Row 2, column 'due': 'soon'               | leave it empty
          job,assembly,weight/A,1,-2       | Row 2, column 'weight': '-2' is negative  | give 0 or more
          job,assembly/A,1/B,1/A,2         | Row 4, column 'job': 'A' is a duplicate of the job in row 2 | rename
          job,assembly/A,1/,2/C,2          | Row 3, column 'job': the job has no name  | give it one
          job,saw,Saw,assembly/A,1,2,3     | 'Saw' twice, in columns B and C           | rename or remove
          job,assembly,due date,due time/A,1,2,3 | could be due                        | --column "due=due date"
          job,saw,oven/A,1,2               | no 'assembly' column                      | --column assembly=oven
          job,asembly/A,1                  | no 'assembly' column                      | --column assembly=asembly
          job,disassembly,saw/A,1,1        | no 'assembly' column                      | --line disassembly
          job,assembly,qty/A,1,5           | a quantity in column 'qty'                | --ignore qty
          job,assembly,wieght/A,1,5        | a misspelt 'weight'                       | --column weight=wieght
          job,,assembly/A,1,5              | column B holds numbers but has no header  | give it one
          job,assembly/A,1e19              | Row 2, column 'assembly': '1e19' overflows | larger unit
          assembly/9e17/9e17/9e17/9e17/9e17/9e17/9e17/9e17/9e17/9e17/9e17 | overflows 64-bit | larger unit
          job;assembly/A;1.234             | Row 2, column 'assembly': '1.234'         | --decimal
          job,assembly/A,1:30              | Row 2, column 'assembly': '1:30'          | --unit
          job,saw (h),assembly (min)/A,1,2 | different units                           | --unit
          job,saw (weeks),assembly (h)/A,1,2 | cannot be converted to hours            | give it in
          job,assembly,due/A,1,2027-01-04  | Row 2, column 'due': '2027-01-04' is a date | --start
          job,assembly/"A,1/B,2            | Row 2, column A: a quote opens            | close or remove
          job,assembly/"A"x,1              | Row 2, column A                           | double each quote
          job,assembly/A1,1/A2,2/Total,7   | Row 4, 'Total', looks like totals         | delete the row
          """)
  void aFaultInTheTable(String table, String place, String remedy) {
    Run.of("solve - --setup 1", table.replace('/', '\n')).assertRefused(place, remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          solve -                                      | no setup time                   | --setup TIME
          solve - --setup x                            | --setup 'x'                     | write it like 12
          solve - --setup -1                           | --setup '-1'                    | 0 or more
          solve - --setup                              | --setup needs a value           | --help
          solve - --setup 1 --setup 2                  | --setup is given twice          | give it once
          solve - --setup 1 --objectve x               | no option --objectve            | Did you mean --objective?
          solve - --setup 1 --objective makespam       | no objective 'makespam'         | Did you mean makespan?
          solve - --setup 1 --objective tardy-jobs     | tardy-jobs needs due dates      | --column due=HEADER
          solve - --setup 1 --then max-lateness        | max-lateness needs due dates    | --column due=HEADER
          solve - --setup 1 --line belt                | --line 'belt'                   | assembly, disassembly, flow
          solve - --setup 1 --format xml               | --format 'xml'                  | table, json, csv
          solve - --setup 1 --capacity 5               | needs a 'size' column           | --column size=HEADER
          solve - --setup 1 --max-batch-size 0         | --max-batch-size '0'            | 1 or more
          solve - --min-batch-size 3 --max-batch-size 2 | 3 is above --max-batch-size 2  | change one
          solve - --setup 1 --time-limit soon          | --time-limit 'soon'             | 10s
          solve - --setup 1 --threads 0                | --threads '0'                   | 1 or more
          solve - --setup 1 --ignore qty               | --ignore names 'qty'            | 'job', 'saw', 'assembly'
          solve - --setup 1 --column saw               | --column 'saw'                  | NAME=HEADER
          solve - --setup 1 --column cost=saw          | no meaning 'cost'               | job, due, weight
          solve - --setup 1 --encoding klingon         | --encoding 'klingon'            | windows-1250
          solve - --setup 1 --param grace=1            | parameter 'grace'               | plug-in
          solve - --setup 1 --plugins missing.jar      | missing.jar does not exist      | give a jar
          solve - --setup 1 -o plan.pdf                | plan.pdf                        | .html
          solve - --setup 1 --algorithm blocks --batching parallel | parallel batches    | use auto
          solve a.csv b.csv --setup 1 -o plan.json     | both be saved as plan.json      | {name}
          solve - - --setup 1                          | Standard input                  | give - once
          solve missing.csv --setup 1                  | missing.csv: There is no such file | check the name
          solve . --setup 1                            | This is a folder                | give the files
          solve --setup 1                              | no file of orders               | batchline solve orders.csv
          evaluate - --setup 1                         | no plan to evaluate             | --batches 2,3,1
          evaluate - --setup 1 --batches 1,2           | add up to 3                     | number of jobs, 2
          evaluate - --setup 1 --batches 1,x           | --batches 'x'                   | write it like 3
          evaluate - b.csv --setup 1                   | takes one file                  | remove it
          slove -                                      | no command 'slove'              | Begin with solve
          ../examples/fire-engines.csv                 | The command is missing          | batchline solve
          """)
  void aFaultInTheCommand(String line, String cause, String remedy) {
    Run.of(line, "job,saw,assembly\nA,1,2\nB,3,4\n").assertRefused(cause, remedy);
  }

  @ParameterizedTest
  @CsvSource({
    "d0cf11e0a1b11ae1,no workbook",
    "1f8b0800,compressed",
    "25504446,PDF",
    "504b0304ffff,no workbook"
  })
  void aFileOfAnotherType(String start, String cause) {
    Run.of("solve - --setup 1", HexFormat.of().parseHex(start)).assertRefused(cause, "CSV");
  }

  @Test
  void aJobWithoutASetupNeedsTheOption() {
    String orders = "job,assembly,setup\nA,1,2\nB,1,\n";
    Run.of("solve -", orders).assertRefused("Row 3, column 'setup'", "--setup");
  }

  @Test
  void aMessageHoldsNoLiveEscape() {
    Run run = Run.of("solve - --setup 1", "job,assembly\nA,1\nB,\033[2Jx\n");
    run.assertRefused("[2Jx");
    assertThat(run.err()).doesNotContain("\033");
  }
}
