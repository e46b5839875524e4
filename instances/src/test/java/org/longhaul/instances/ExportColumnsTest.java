package org.longhaul.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longhaul.instances.internal.sheets.columns.MappingDraft;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;

/** A column that should bind does, or is refused. Any other is a note. */
class ExportColumnsTest {
  @TempDir Path folder;
  private Export export;

  @BeforeEach
  void writeExport() {
    export = new Export(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Load #;Origin City;Dest City;Linehaul;Weight                      | Unit;Domicile;Max Weight
          PRO Number;Shipper City;Consignee City;Total Charges;Gross Wt     | Tractor #;Current Location;Payload
          Auftragsnummer;Beladeort;Entladeort;Frachtpreis;Gewicht           | Kennzeichen;Standort;Nutzlast
          N° de commande;Lieu de chargement;Lieu de livraison;Prix;Poids    | Véhicule;Dépôt;Charge utile
          Opdrachtnummer;Laadplaats;Losplaats;Vrachtprijs;Gewicht           | Kenteken;Standplaats;Laadvermogen
          Pedido;Origen;Destino;Precio;Peso                                 | Matrícula;Base;Carga útil
          Nr zlecenia;Miejsce załadunku;Miejsce rozładunku;Stawka;Waga      | Pojazd;Baza;Ładowność
          shipment_id;pickup_city;dropoff_city;freight_rate;total_weight    | vehicleId;homeBase;capacity
          Load;Collection;Delivery point;Amount;Weight                      | Reg;Yard;Weight capacity
          """)
  void theWordsOfFreightAreUnderstood(String orders, String trucks) {
    export
        .with("orders", orders + "~4711;Hamburg;Berlin;900;20")
        .with("trucks", trucks + "~T1;Hamburg;24");

    assertThat(export.request())
        .isEqualTo(
            Request.builder("4711")
                .revenue(900)
                .load(Map.of("weight", 20.0))
                .pickup(Stop.at("Hamburg"))
                .delivery(Stop.at("Berlin"))
                .build());
    assertThat(export.vehicle())
        .isEqualTo(Vehicle.builder("T1", "Hamburg").capacity(Map.of("weight", 24.0)).build());
    assertThat(export.read().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Fuel surcharge   | 120
          Maut             | 45 €
          Vrachtgewicht    | 12000
          Anlieferfrist    | 02.03.2027
          Cutoff           | 14:00
          Via              | Berlin
          Zwischenstopp    | Hamburg
          Temperature      | frozen
          Delivery window  | morning
          No. of stops     | 3
          Net weight       | 900
          Rate             | 800
          Priority         | High
          ADR class        | 3
          """)
  void aColumnThatMayBindIsRefused(String header, String cell) {
    export.order(header, cell).isRefused('"' + header + '"', "The columns were understood so");
    assertThat(export.mapped("requests," + header + ",note").request().meta()).contains(cell);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Customer         | Nordmann
          Customer no      | 10442
          Rechnungsnr      | 99120
          Invoice date     | 01.02.2027
          Created at       | 2027-02-01 09:12
          Phone            | +49 40 123456
          PO #             | 5531
          Pickup ref       | 88231
          Delivery notes   | ring at the gate before 10
          Commodity        | Steel
          Freight          | Paper reels
          Service          | Express
          Paid             | yes
          Miles            | 180
          Rate per mile    | 2.95
          Status           | Booked
          Shipper name     | Acme
          Whatever         | blue
          """)
  void anyOtherIsANote(String header, String cell) {
    Request plain = export.request();
    Request noted = export.order(header, cell).request();

    assertThat(noted.meta()).contains(header, cell);
    assertThat(noted.toBuilder().meta(null).build()).isEqualTo(plain);
  }

  @Test
  void allNotesOfASheetShareOneWarning() {
    assertThat(export.order("Customer;Commodity;Note 1", "a;b;c").read().warnings())
        .containsExactly(
            "orders.csv: kept as notes, with no part in the plan: \"Customer\", \"Commodity\".");
  }

  @ParameterizedTest
  @CsvSource({"cost per kg", "cost per day", "cost per stop", "max hours", "Max km"})
  void aSuggestionNeverChangesTheMeaning(String header) {
    assertThatThrownBy(export.truck(header, "12")::read)
        .hasMessageContaining(header)
        .hasMessageNotContaining("Did you mean");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Hazmat            | Y       | ADR            | no      | yes
          Gefahrgut         | ja      | ADR            | nein    | x
          Reefer required   | TRUE    | Refrigerated   | FALSE   | TRUE
          Needs straps      | 1       | Straps         | 0       | 1
          Side loading      | x       | Side loading   | -       | x
          Tail-lift         | yes     | skills         | crane   | liftgate
          Equipment         | Reefer  | Trailer type   | Dry Van | reefer
          Equipment         | Reefer  | Reefer         | no      | yes
          skills            | winch   | Winch          | no      | yes
          """)
  void whatStandsOnBothSheetsIsASkill(
      String need, String needed, String offer, String without, String with) {
    Instance instance =
        export
            .order(need, needed)
            .with(
                "trucks", "id;start;%s~T1;Hamburg;%s~T2;Hamburg;%s".formatted(offer, without, with))
            .read();

    Set<String> skills = instance.requests().get(0).skills();
    assertThat(instance.vehicles())
        .map(truck -> truck.skills().containsAll(skills))
        .containsExactly(false, true);
  }

  @Test
  void aNeedThatNoTruckAnswersIsRefused() {
    export.order("ADR", "yes").isRefused("\"ADR\"", "no column of the vehicles");
    export.order("Frío", "sí").truck("Cooled", "no").isRefused("\"Frío\"", "\"Cooled\"");
    export.order("Zone", "North").truck("Zone", "North").isRefused("\"Zone\"");
    assertThat(export.order("ADR", "no").truck("Make", "MAN").request().skills()).isEmpty();
  }

  @Test
  void anEmptyCellBesideFilledOnesIsRefusedUntilTheMappingFillsIt() {
    export
        .with(
            "orders",
            "id,price,from,to,weight~A,900,Hamburg,Berlin,5~B,,Hamburg,,~C,n/a,Hamburg,Berlin,1")
        .with(
            "trucks",
            "id,start,payload,cost per km~T1,Hamburg,24,~T2,Hamburg,,2~T3,Hamburg,unlimited,2")
        .isRefused(
            "4 faults",
            "row 3, column B \"price\"",
            "So is row 4",
            "column D \"to\"",
            "row 3, column C \"payload\"",
            "row 2, column D \"cost per km\"");

    Instance instance =
        export
            .mapped(
                "requests,price,,,0~requests,to,,,none~vehicles,payload,,,12~vehicles,cost per km,,,3")
            .read();
    assertThat(instance.requests()).map(Request::revenue).containsExactly(900.0, 0.0, 0.0);
    assertThat(instance.requests().get(1).delivery()).isNull();
    assertThat(instance.vehicles())
        .map(truck -> truck.capacity().get("weight"))
        .containsExactly(24.0, 12.0, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Special handling | Hazmat, fragile | ADR     | no
          Gefahrgutklasse  | Klasse 3        | ADR     | no
          UN No            | UN1203          | ADR     | no
          Trailer          | Reefer          | Trailer | Reefer
          Load type        | Reefer          | Type    | Reefer
          Team required    | Y               | Team    | N
          Status           | Cancelled by us | Make    | MAN
          Total            | 1100            | Make    | MAN
          cost             | 700             | Make    | MAN
          """)
  void soIsOneThatMayNameANeedOrAnotherPrice(
      String header, String cell, String offer, String offered) {
    export.order(header, cell).truck(offer, offered).isRefused("the column \"" + header + '"');
  }

  @Test
  void aMappingMakesASkillOfAClassAndOneDateOfTwo() {
    Request request =
        export
            .order("ADR class;Priority;Date;delivery time", "3;High;2027-03-01;14:00")
            .mapped(
                "requests,ADR class,skill ADR~requests,Priority,priority~requests,Date,stop date")
            .request();

    assertThat(request.skills()).containsExactly("ADR");
    assertThat(request.priority()).isEqualTo(1);
    assertThat(request.pickup().windows()).containsExactly(new Window(0, 1439));
    assertThat(request.delivery().windows()).containsExactly(new Window(840, 840));
  }

  @Test
  void aDraftLeavesLaterExportsTheirChecks() throws IOException {
    MappingDraft draft =
        MappingDraft.of(
            catchThrowable(export.order("Agreed;Dock;Loading time", "5;ask;1:00")::read));
    Files.writeString(
        folder.resolve("own.mapping.csv"),
        draft.csv().replace("?", "").replace("Agreed,", "Agreed,note"));

    assertThat(export.request().pickup().service()).isEqualTo(60);
    export.order("Agreed;Dock", "5;2027-03-01 14:00").isRefused("\"Dock\" is unknown");
    assertThat(export.order("Loading time", "14:00").request().pickup().windows())
        .containsExactly(new Window(840, 840));
  }

  @Test
  void aMissingWeightIsNamed() {
    export
        .truck("Payload", "24")
        .order("Weight", "5~B;9;Hamburg;Berlin;n/a")
        .isRefused("\"n/a\" is not an amount");
    assertThat(export.order("Weight", "5~B;9;Hamburg;Berlin;").read().warnings())
        .singleElement()
        .asString()
        .contains("\"B\"", "weigh nothing");
  }

  @Test
  void aSheetWithoutRowsIsRefused() {
    export.with("orders", "id,price,from,to").isRefused("orders.csv", "no rows");
    assertThat(export.with("settings", "requests,none").read().requests()).isEmpty();
    export.with("trucks", "id,start").isRefused("trucks.csv", "no rows");
  }

  @Test
  void cancelledOrdersAndTrucksOffTheRoadAreLeftOut() {
    export
        .with(
            "orders",
            "id,price,from,to,Status~A,9,Hamburg,Berlin,Open~B,9,Hamburg,Berlin,Cancelled")
        .with("trucks", "id,start,Available~T1,Hamburg,no~T2,Hamburg,yes")
        .isRefused("\"Cancelled\" in row 3");

    Instance instance = export.mapped("requests,Status,status").read();
    assertThat(instance.requests()).map(Request::id).containsExactly("A");
    assertThat(instance.vehicles()).map(Vehicle::id).containsExactly("T2");
    assertThat(instance.warnings()).hasSize(2).allMatch(warning -> warning.contains("left out"));
  }

  @Test
  void aMappingAddsSurchargesConstantsAndSettings() {
    Request request =
        export
            .order("Diesel;Maut;Secret;Abholtag", "50;20;77;03/04/2027")
            .mapped(
                "orders,Diesel,surcharge~orders,Maut,cost~orders,Secret,ignore~orders,,pickup service,,45 min~settings,date order,month first")
            .request();

    assertThat(request.revenue()).isEqualTo(900 + 50 - 20);
    assertThat(request.meta()).isNull();
    assertThat(request.pickup().service()).isEqualTo(45);
    assertThat(export.read().start().toLocalDate()).hasToString("2027-03-04");
    export
        .mapped("requests,Diesel,fuel")
        .isRefused("own.mapping.csv, row 2", "\"fuel\" is not a meaning");
  }

  @Test
  void aSheetIsKnownByItsColumnsAndMayHaveGroupsAndFooters() {
    Instance instance =
        export
            .with("orders", null)
            .with(
                "tms_2027-03-01",
                "Open loads~Order,Price,Pickup,,Delivery,~,,City,Date,City,Date~A,900,Hamburg,2027-03-01,Berlin,2027-03-02~Total,900,,,,~Printed on 1 March")
            .read();

    assertThat(instance.requests())
        .singleElement()
        .satisfies(
            request ->
                assertThat(request.delivery().windows()).containsExactly(new Window(1440, 2879)));
    assertThat(instance.warnings()).hasSize(2).allMatch(warning -> warning.contains("footer"));
  }

  @Test
  void aTownIsToldByItsState() {
    export
        .with("roads", "from;to;minutes;km~Portland, OR;Portland, ME;3000;5100")
        .with("trucks", "id;home;state~T1;Portland;OR")
        .with(
            "orders",
            "id;price;Origin City;Origin St;Dest City;Dest St~A;9;Portland;OR;Portland;ME");
    assertThat(export.request().delivery().location()).isEqualTo("Portland, ME");

    export
        .with("roads", "from;to;minutes;km~Portland;Boston;3000;5100")
        .isRefused("\"Portland\" lies in \"ME\" here");
  }

  @Test
  void coordinatesInTheOrdersMakeTheLocations() {
    Instance instance =
        export
            .with("roads", null)
            .with(
                "orders",
                "id,price,from,pickup lat,pickup lon,to,delivery lat,delivery lon~A,9,Hamburg,53.55,9.99,Berlin,52.52,13.405~B,9,Hamburg,53.55,9.99,Berlin,52.4,13.1")
            .read();

    assertThat(instance.locations())
        .containsExactly(
            Location.of("Hamburg", 53.55, 9.99),
            Location.of("Berlin", 52.52, 13.405),
            Location.of("Berlin (52.4, 13.1)", 52.4, 13.1));
  }

  @ParameterizedTest
  @CsvSource({"Team,yes,2", "Team,0,1", "Drivers,2,2", "Solo/Team,Team,2", "Team,North,1"})
  void aCrewIsANumberAWordOrAYes(String header, String cell, int crew) {
    assertThat(export.truck(header, cell).vehicle().crew()).isEqualTo(crew);
  }

  @Test
  void aDriversHoursThatAreNotUnderstoodAreRefused() {
    export
        .with("drivers", "truck,name,Drive hours left~T1,Ola,3:30")
        .isRefused("\"Drive hours left\"");
  }
}
