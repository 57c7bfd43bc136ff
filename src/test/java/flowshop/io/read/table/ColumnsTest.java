package flowshop.io.read.table;

import static flowshop.io.read.Reading.lines;
import static flowshop.io.read.Reading.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import flowshop.io.read.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables with a row per job whose columns are not all times. */
class ColumnsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,saw,colour,drill / A,5,red,2 / B,3,,6 | column 3 (colour) was left out: it holds text
            Ofentemperatur;Auftrag;Sägen;Bohren / 180;A;5;2 / 90;B;3;6 | --column "Ofentemperatur=time"
            job,saw,drill,Weight (kg),Price EUR / A,5,2,1,7 / B,3,6,2,8 | (Weight (kg)) and column 5 (Price EUR) were left out
            job,saw,x,drill / ,min,mm,min / A,5,40,2 / B,3,50,6 | column 3 (x) was left out
            Pos,Order,saw,drill / 1,A,5,2 / 2,B,3,6 | (Pos) was left out
            Order,Material,saw,drill / A,100234,5,2 / B,100871,3,6 | (Material) was left out
            Product,Order,saw,drill / film,A,5,2 / film,B,3,6 | (Product) was left out
            job,saw,drill,Termin / A,5,2,4.1.2027 / B,3,6, | holds dates, but the plan has no start
            job,saw,drill,Wartezeit / A,5,2,9 / B,3,6,9 | a wait counts only between two machines
            Деталь;Резка;Сверловка;Время наладки / A;5;2;9 / B;3;6;9 | is a setup and no machine
            job,x,saw,drill / A,a,5,2 / B,b,3,6 / ,Total,8,8 | line 4 (Total) was dropped
            job,Ø,saw,pH,drill / A,40,5,7,2 / B,50,3,6,6 | column 2 (Ø) and column 4 (pH) were left out
            Auftrag;Blechstärke;Sägen;Bohren / A;3;5;2 / B;4;3;6 | (Blechstärke) was left out
            job,Net qty,saw,drill / A,4,5,2 / B,9,3,6 | if the times are per piece, pass --column "Net qty=quantity"
            job,saw,drill / A,5,2 / B,3,6 / Capacity,480,480 | line 4 (Capacity) was dropped
            job,saw,drill / A,5,2 / Summe KW 1,5,2 / B,3,6 / Total hours,8,8 | (Summe KW 1) and line 5 (Total hours) were dropped
            job,drill,Route,saw / A,2,saw > drill,5 / B,6,Saw-Drill,3 | in the order that column 3 (Route) gives
            job,Maschine 1,Zeit 1,Maschine 2,Zeit 2 / A,7,5,4,2 / B,7,3,4,6 | (Maschine 1) and column 4 (Maschine 2) were left out
            job,saw,drill,Hora de entrega / A,5,2,8:00 / B,3,6,9:30 | (Hora de entrega) was left out
            job,saw,drill,Start / A,5,2,8:00 / B,3,6,9:30 | (Start) was left out
            job,saw,Shipped,drill / A,5,46392,2 / B,3,46395,6 | (Shipped) was left out
            job,saw,drill, / A,5,2,rush / B,3,6, | column 4 was left out: it holds text
            """)
    void leavesOutWhatIsNoTimeAndSaysSo(String text, String note) {
        Reading reading = lines(text);

        assertThat(reading.times()).isEqualTo("5 2 / 3 6");
        assertThat(reading.jobs()).containsExactly("A", "B");
        assertThat(reading.told()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Setup,Weighing
            Setup time,Cut time
            Preparation,Cooking
            Paint preparation,Paint
            Pressure test,Cut to length
            Machine (A),Machine (B)
            Material,Drawing
            Oven (180 °C),Press (40 t)
            Operation,Equipment
            Mitarbeiter 1,Mitarbeiter 2
            OT,ANO
            Voltage,Moisture
            line_s,line_h
            Saw (min),Hang tag
            Saw (min),Oven H
            """)
    void keepsAStationWhateverItIsCalled(String labels) {
        assertThat(lines("job," + labels + " / A,5,2 / B,3,6").times()).isEqualTo("5 2 / 3 6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,Menge,saw,drill / A,10,0.5,2 / B,3,1, | 5 20 / 3 - | taken to be per piece
            job,saw (s/pc),oven (min/batch),qty / A,3,2,10 | 30 120 | times in min were converted to s
            job,print (min/100 pcs),qty / A,4,250 pcs | 10 | ``
            job,saw (min),oven (h),drill / A,5,1.5,2 | 5 90 2 | any number without a unit, counts in min
            job,saw (min),glue (s/pc),qty / A,1,20,3 | 3 1 | the times under "saw (min)" were taken
            job,saw (min),glue (s) / A,1,20 | 1 0.333333 | to keep them exact, pass --unit s
            job,saw,oven / ,min,h / A,5,2 | 5 120 | row of units
            job,saw,oven / A,5 min,1.5 h | 5 90 | "1.5 h" was converted to min
            job,saw (min),oven / A,5,1:30:00 | 5 90 | converted to min
            job,oven (h) / A,1:30 | 1.5 | read as h:mm
            job,saw (mm:ss) / A,1:30 | 90 | ``
            job,saw (s/pc) / A,4 | 4 | need a quantity
            job,saw,drill / A,１２,３．５ | 12 3.5 | ``
            job,saw,drill / A,5,– / B,-,6 | 5 - / - 6 | is a dash
            SKU,Cases,Filler (cases/hr),Packer (cases/hr) / Cola,1200,600,900 | 2 1.333333 | from rates were rounded
            job,qty,saw,Output (pcs/h) / A,2,5,60 | 10 | (Output (pcs/h)) was left out
            job,saw,drill,Unit / A,5,2,min / B,1,2,h | 5 2 / 60 120 | times in h were converted to min
            Times per piece in minutes,,, / job,qty,saw,oven (h) / A,2,5,1 | 10 120 | converted to min
            Product,Qty,cut / shirt,10,1 / shirt,5,1 | 10 / 5 | named like "shirt (2)"
            OP,Código,Qtde,Corte (min/pç),Costura (min/pç) / 5001,88123,5,1,4 / 5002,88456,3,2,6 | 5 20 / 6 18 | (Código) was left out
            job,Darab,a,b / A,200,5,2 / B,150,3,6 | 200 5 2 / 150 3 6 | (Darab) was read as a machine
            job,x,a (분),b (분) / A,10,2,3 | 10 2 3 | (x) was read as a machine
            job,saw_min,glue_s,oven_h / A,5,120,1 | 5 2 60 | converted to min
            OF;Scie en s;Four en h / A;5;1 | 5 3600 | converted to s
            job,qty,print (min/1.000 pcs),fold (h/100) / A,500,12,1 | 6 300 | converted to min
            OF;Qté à fabriquer;Scie / A;10;2 | 20 | taken to be per piece
            job,Amount,saw (min/pc) / A,10,2 | 20 | (Amount) was read as the quantities
            job,Scrap qty,saw (min/pc) / A,10,2 | 2 | need a quantity
            OT;Cliente;Corte;Doblado / 7;Acme;5;2 / 9;Borg;3;6 | 5 2 / 3 6 | (OT) was read as the jobs' names
            job,qty,saw (min/pc),drill (min/pc),saw (h),drill total / A,30,1,2,0.5,60 | 30 60 | another column gives the same times
            job,saw (min),saw (h) / A,90,1.5 | 90 | (saw (h)) was left out
            job,qty,saw UPH,drill capacity/h / A,60,30,20 | 2 3 | ``
            Sr,Part,saw / 1,A,5 / 2,B,3 / 3,C,4 / 4,D,2 | 5 / 3 / 4 / 2 | (Sr) was left out
            job,who,saw / A,Acme,5 | 5 | (who) was left out
            job,saw,due (d) / A,5,1 | 5 | the times were taken to be so too
            """)
    void multipliesAndConverts(String text, String times, String note) {
        Reading reading = lines(text);

        assertThat(reading.times()).isEqualTo(times);
        assertThat(reading.told()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,saw,drill,drill setup,setup_saw / A,5,2,7,1 | 1 7
            job,Setup,saw,Setup,drill / A,1,5,7,2 | 1 7
            job,saw,Rüstzeit,drill,Rüstzeit / A,5,1,2,7 | 1 7
            job,Setup,M1,Setup.1,M2 / A,1,5,7,2 | 1 7
            job,M1,M2,Setup 2 / A,5,2,7 | 0 7
            job,Saw setup (h),Saw run (min),Drill run (min) / A,1,5,2 | 60 0
            job,Saw,,Drill, / ,Setup,Run,Setup,Run / A,1,5,7,2 | 1 7
            job,Saw S/U,Saw run,Drill C/O,Drill C/T / A,1,5,7,2 | 1 7
            job,saw_h,saw_setup_h,drill_h / A,5,1,2 | 1 0
            品名,切断,切断段取り時間,溶接 / A,5,1,2 | 1 0
            """)
    void findsEachMachinesSetup(String text, String setups) {
        Reading reading = lines(text);

        assertThat(reading.times()).isEqualTo("5 2");
        assertThat(reading.setups()).isEqualTo(setups);
        assertThat(reading.told()).contains("may run before its job arrives");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,saw (min),x,y,drill (min) / A,1,2,4,9 | column 3 (x) and column 4 (y) were read as machines
            job,M1,M2,Darab / A,1,2,4 | (Darab) was read as a machine
            job,Cutting time,Buttons,Sewing time / A,1,2,4 | (Buttons) was read as a machine
            job,Saw,Saw operator,Drill / A,1,2,4 | (Saw operator) was read as a machine
            job,Saw plan,Saw actual,Drill / A,1,2,4 | pass --column "Saw actual=ignore"
            job,oven (min/pc),oven (min/batch),qty / A,1,20,4 | two columns with one machine's name
            job,qty,Saw rate / A,60,30 | if they are rates
            job,saw,Work,drill / A,5,7,2 / B,3,9,6 / C,1,2,1 / D,4,6,2 | (Work) is the sum of the others
            job,x,saw / A,1,5 / B,2,3 / C,3,9 / D,4,2 | (x) was read as a machine
            job,saw,drill,Abholung / A,5,2,8:00 | (Abholung) was read as a machine
            job,L,B,H,Saw / A,1,2,4,9 | column 2 (L), column 3 (B) and column 4 (H) were read as machines
            job,saw (min),oven (shifts) / A,1,2 | (oven (shifts)) hold no known unit
            job,Op 20 Drill,Op 10 Saw / A,1,2 | pass --machines "Op 10 Saw,Op 20 Drill"
            job,saw,drill / Setup,10,15 / A,5,2 | line 2 (Setup) was read as a job
            job,saw,drill / Total Oil,10,15 / A,5,2 | line 2 (Total Oil) was read as a job
            """)
    void saysWhereItIsUnsure(String text, String note) {
        assertThat(lines(text).told()).contains(note);
    }

    @Test
    void plainLabelsNeedNoNote() {
        assertThat(lines("job,Time M1,Time M2,Time pack / A,1,2,4").notes()).isEmpty();
        assertThat(lines("job,Wire drawing,Paint area,Pack / A,1,2,4").notes()).isEmpty();
    }

    @Test
    void aQuantityDoesNotMultiplyASetupAndADueDateIsConverted() {
        Reading reading = lines("job,qty,saw setup,saw (min/pc),due (h) / A,10,7,2,3");

        assertThat(reading.times() + " " + reading.setups()).isEqualTo("20 7");
        assertThat(reading.instance().jobs().getFirst().due()).isEqualTo("180");
    }

    @Test
    void optionsSettleEachDoubtWithoutANote() {
        String text = "x,Ile,Temp,saw (min),drill (min),other / A,2,5,1,3,9";

        Reading reading = lines(text, "--column", "x=job", "--column", "ile=weight", "--machines", "Drill,temp,saw");

        assertThat(reading.machines()).containsExactly("drill (min)", "Temp", "saw (min)");
        assertThat(reading.times()).isEqualTo("3 5 1");
        assertThat(reading.instance().jobs().getFirst().weight()).isEqualTo("2");
        assertThat(reading.notes()).isEmpty();
        assertThat(lines("job,Setup,saw / A,1,2 / B,3,4", "--column", "Setup=machine")
                        .times())
                .isEqualTo("1 2 / 3 4");
        assertThat(lines("job,saw,x,drill / A,1,2,3", "--column", "x=setup").setups())
                .isEqualTo("0 2");
        assertThat(lines("job,saw (min) / A,90", "--unit", "h").times()).isEqualTo("1.5");
        assertThat(lines("machine,A,B / saw,1,2 / Ile,2,3", "--column", "Ile=quantity")
                        .times())
                .isEqualTo("2 / 6");
    }

    @Test
    void machinesServeInEveryFormat() {
        String json = "{\"machines\": [\"a\", \"b\", \"c\"], \"times\": [[1, 2, 3]]}";

        assertThat(lines(json, "--machines", "c,a").times()).isEqualTo("3 1");
        assertThat(lines("x,A,B / saw,1,2 / drill,3,4", "--machines", "drill,saw")
                        .times())
                .isEqualTo("3 1 / 4 2");
        assertThat(lines("3 2 / 5 3 4 / 2 6 1", "--machines", "2,1").times()).isEqualTo("2 5 / 6 3 / 1 4");
        assertThat(lines("5,2 / 3,6 / 4,1", "--machines", "saw,drill").machines())
                .containsExactly("saw", "drill");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --machines | saw,dril | there is no machine "dril"; did you mean "drill"?
            --machines | saw,Saw | listed twice
            --column | dril=ignore | no column has that label; did you mean "drill"?
            --column | oven=ignore | no column has that label; name one of
            """)
    void refusesAnOptionThatDoesNotFit(String option, String value, String complaint) {
        assertThat(refusal(() -> lines("job,saw,drill / A,5,2", option, value))).contains(complaint);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Qty (1000s)",
                "Qty (x1000)",
                "Qty ('000)",
                "Qty (k)",
                "Menge (Tsd.)",
                "Кол-во, тыс. шт",
                "数量(千件)"
            })
    void tellsThatQuantitiesInThousandsAreTakenAsTheyStand(String label) {
        Reading reading = lines("job;" + label + ";saw (min/pc);drill (min/pc) / A;2;5;2 / B;3;3;6");

        assertThat(reading.times()).isEqualTo("10 4 / 9 18");
        assertThat(reading.told()).contains("seems to count in thousands");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            job,qty,saw / A,2,5 / B,,3 | line 3, column 2 (qty): the cell is empty
            job,qty,Menge,saw / A,2,3,5 | both look like quantities
            Step,Machine,Setup,Time / 10,saw,1,5 / 20,mill,1,2 / 10,saw,1,3 | no column names the jobs
            job,saw,drill / A,1h30,2 / B,3h15,1 | line 2, column 2 (saw): "1h30" is not a number
            job,Route,saw,drill / A,saw-drill,5,2 / B,drill-saw,3,6 | this is a job shop
            job,step,machine,time / A,n/a,c,1 / A,20,b,2 / A,10,a,3 | line 2, column 2 (step): "n/a" is no step
            order,product,qty / A,film,3 | --times FILE
            job,cut,sew,pack / A,5,tbd,3 / B,4,?,6 | line 2, column 3 (sew)
            job,Op1 machine,Op1 time,Op2 machine,Op2 time / A,saw,5,drill,2 / B,drill,3,saw,6 | as a job shop would
            job,Machine 1,Time 1,Machine 2,Time 2 / A,1,5,2,2 / B,2,3,1,6 | as a job shop would
            job,Op1 machine,Op1 time,Op2 machine,Op2 time / A,0,5,1,2 / B,1,3,0,6 | as a job shop would
            """)
    void refusesWhatIsInDoubt(String text, String complaint) {
        assertThat(refusal(() -> lines(text))).contains(complaint);
    }
}
