<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>CanvasCommands</name>
    <message>
        <source>Add Node</source>
        <translation>Knoten hinzufügen</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Marke</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Edge Type</source>
        <translation>Kantentyp</translation>
    </message>
    <message>
        <source>Reverse Edge</source>
        <translation>Kante umkehren</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Alles auswählen</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Fit to View</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Change Symbol</source>
        <translation>Symbol ändern</translation>
    </message>
    <message>
        <source>Remove Mark</source>
        <translation>Marke entfernen</translation>
    </message>
    <message>
        <source>Set Mark</source>
        <translation>Marke setzen</translation>
    </message>
    <message>
        <source>Change Edge Type</source>
        <translation>Kantentyp ändern</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Mark &amp;%1</source>
        <translation>Marke &amp;%1</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Andere…</translation>
    </message>
    <message>
        <source>Mark:</source>
        <translation>Marke:</translation>
    </message>
    <message>
        <source>&amp;Plain</source>
        <translation>&amp;Einfach</translation>
    </message>
    <message>
        <source>&amp;Unlocks</source>
        <translation>&amp;Schließt auf</translation>
    </message>
    <message>
        <source>&amp;Other…</source>
        <translation>&amp;Anderer…</translation>
    </message>
    <message>
        <source>Type:</source>
        <translation>Typ:</translation>
    </message>
    <message>
        <source>Itself</source>
        <translation>Mit sich selbst</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Another node has that name.</source>
        <translation>Ein anderer Knoten heißt schon so.</translation>
    </message>
</context>
<context>
    <name>Cast</name>
    <message>
        <source>themselves</source>
        <translation>sich selbst</translation>
    </message>
    <message>
        <source>%L1 more</source>
        <translation>%L1 weitere</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Bleibt</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
</context>
<context>
    <name>Chips</name>
    <message>
        <source>Pin</source>
        <translation>Pin</translation>
    </message>
    <message>
        <source>A cell belongs to a region.</source>
        <translation>Eine Zelle gehört zu einer Region.</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Vereint</translation>
    </message>
    <message>
        <source>Cells share a region, whichever it is.</source>
        <translation>Zellen liegen in derselben Region, gleich in welcher.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>A region has so many cells.</source>
        <translation>Eine Region hat so viele Zellen.</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>A region’s cells form a chain, a ring or any small graph.</source>
        <translation>Die Zellen einer Region bilden eine Kette, einen Ring oder einen anderen kleinen Graphen.</translation>
    </message>
    <message>
        <source>Quota</source>
        <translation>Quote</translation>
    </message>
    <message>
        <source>A share of a region has a terrain.</source>
        <translation>Ein Anteil einer Region hat ein bestimmtes Gelände.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>A key lies in a region.</source>
        <translation>Ein Schlüssel liegt in einer Region.</translation>
    </message>
    <message>
        <source>Smallest</source>
        <translation>Minimal</translation>
    </message>
    <message>
        <source>A region is as small as can be found.</source>
        <translation>Eine Region wird so klein wie möglich.</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>Maximal</translation>
    </message>
    <message>
        <source>A region is as large as can be found.</source>
        <translation>Eine Region wird so groß wie möglich.</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Two regions touch, and get a door.</source>
        <translation>Zwei Regionen berühren sich und erhalten eine Tür.</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Schloss</translation>
    </message>
    <message>
        <source>The door between two regions needs a key.</source>
        <translation>Die Tür zwischen zwei Regionen braucht einen Schlüssel.</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>Tor</translation>
    </message>
    <message>
        <source>The length of a border lies within bounds.</source>
        <translation>Die Länge einer Grenze liegt in einem Bereich.</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>Kürzeste</translation>
    </message>
    <message>
        <source>A border is as short as can be found.</source>
        <translation>Eine Grenze wird so kurz wie möglich.</translation>
    </message>
    <message>
        <source>Apart</source>
        <translation>Getrennt</translation>
    </message>
    <message>
        <source>Two regions do not touch.</source>
        <translation>Zwei Regionen berühren sich nicht.</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>Two regions may touch or not.</source>
        <translation>Zwei Regionen dürfen sich berühren, müssen aber nicht.</translation>
    </message>
</context>
<context>
    <name>CodeList</name>
    <message>
        <source>Codes in Context</source>
        <translation>Codes im Kontext</translation>
    </message>
    <message>
        <source>%1, walkable</source>
        <translation>%1, begehbar</translation>
    </message>
    <message>
        <source>When the training stops, each code appears here in a few of its contexts.</source>
        <translation>Nach dem Training erscheint hier jeder Code in einigen seiner Kontexte.</translation>
    </message>
</context>
<context>
    <name>ComparisonChart</name>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>%1 changed bins</source>
        <translation>%1 geänderte Felder</translation>
    </message>
    <message>
        <source>Mean of</source>
        <translation>Mittel von</translation>
    </message>
    <message>
        <source>Shift ± standard error</source>
        <translation>Änderung ± Standardfehler</translation>
    </message>
</context>
<context>
    <name>ConstraintForm</name>
    <message>
        <source>Constraint</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>Exactly these cells</source>
        <translation>Genau diese Zellen</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Gebiet</translation>
    </message>
    <message>
        <source>Otherwise they are the region’s core, and it may have more</source>
        <translation>Sonst sind sie der Kern der Region, und sie darf weitere haben</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>0</source>
        <translation>0</translation>
    </message>
    <message>
        <source>any</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Aims of higher priority are met first</source>
        <translation>Ziele mit höherer Priorität werden zuerst erfüllt</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Every link</source>
        <translation>Jede Verbindung</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>%1: core of %2</source>
        <translation>%1: Kern aus %2</translation>
    </message>
    <message>
        <source>%1: exact area</source>
        <translation>%1: genaues Gebiet</translation>
    </message>
    <message>
        <source>1 shared cell</source>
        <translation>1 vereinte Zelle</translation>
    </message>
    <message>
        <source>%1 shared cells</source>
        <translation>%1 vereinte Zellen</translation>
    </message>
    <message>
        <source>%1 apart</source>
        <translation>%1 getrennt</translation>
    </message>
    <message>
        <source>%1 free</source>
        <translation>%1 frei</translation>
    </message>
    <message>
        <source>%1: border %2</source>
        <translation>%1: Grenze %2</translation>
    </message>
    <message>
        <source>%1: %2–%3% %4</source>
        <translation>%1: %2–%3 % %4</translation>
    </message>
    <message>
        <source>%1 smallest</source>
        <translation>%1 minimal</translation>
    </message>
    <message>
        <source>%1 largest</source>
        <translation>%1 maximal</translation>
    </message>
    <message>
        <source>%1: shortest border</source>
        <translation>%1: kürzeste Grenze</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
    <message>
        <source>%1–%2</source>
        <translation>%1–%2</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>Per cent</source>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>100</source>
        <translation>100</translation>
    </message>
    <message>
        <source>Quota</source>
        <translation>Quote</translation>
    </message>
    <message>
        <source>A share runs from 0 to 100, with the lower end first.</source>
        <translation>Ein Anteil reicht von 0 bis 100, der kleinere Wert steht zuerst.</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>A cell counts if its value lies between these</source>
        <translation>Eine Zelle zählt, wenn ihr Wert dazwischen liegt</translation>
    </message>
</context>
<context>
    <name>EditorKind</name>
    <message>
        <source>Logic Program</source>
        <translation>Logikprogramm</translation>
    </message>
    <message>
        <source>Tile Map</source>
        <translation>Kachelkarte</translation>
    </message>
    <message>
        <source>Mission Grammar</source>
        <translation>Missionsgrammatik</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Layout</translation>
    </message>
    <message>
        <source>English Generator</source>
        <translation>Englisch-Generator</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
</context>
<context>
    <name>Engine</name>
    <message>
        <source>memory ran out; ask for something smaller</source>
        <translation>der Arbeitsspeicher ist erschöpft; fordern Sie etwas Kleineres an</translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation>Datei oder Ordner nicht gefunden</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es ist ein Ordner</translation>
    </message>
    <message>
        <source>permission is denied</source>
        <translation>Zugriff verweigert</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>der Datenträger ist voll</translation>
    </message>
    <message>
        <source>this file is over the limit of %1 MiB</source>
        <translation>diese Datei überschreitet die Grenze von %1 MiB</translation>
    </message>
    <message>
        <source>cannot read this file: %1</source>
        <translation>diese Datei lässt sich nicht lesen: %1</translation>
    </message>
    <message>
        <source>cannot save this file: %1</source>
        <translation>diese Datei lässt sich nicht speichern: %1</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>eine Liste in [ ]</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>ein Objekt in { }</translation>
    </message>
    <message>
        <source>null</source>
        <translation>null</translation>
    </message>
    <message>
        <source>this should be %1, not %2</source>
        <translation>hier sollte %1 stehen, nicht %2</translation>
    </message>
    <message>
        <source>this should be a whole number from %1 to %2</source>
        <translation>hier sollte eine ganze Zahl von %1 bis %2 stehen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not one of %2</source>
        <translation>„%1“ ist keiner der Werte %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing here; is &quot;%2&quot; a slip for it?</source>
        <translation>hier fehlt &quot;%1&quot;; ist &quot;%2&quot; ein Tippfehler?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing here</source>
        <translation>hier fehlt &quot;%1&quot;</translation>
    </message>
    <message>
        <source>this file is of the kind &apos;%1&apos;, where &apos;%2&apos; is needed</source>
        <translation>diese Datei ist von der Art „%1“, gebraucht wird „%2“</translation>
    </message>
    <message>
        <source>this file has format %1, from a newer Oddsmith; this one reads up to format %2</source>
        <translation>diese Datei hat Format %1 aus einem neueren Oddsmith; diese Version liest bis Format %2</translation>
    </message>
    <message>
        <source>the JSON ends too soon; the file may be cut short</source>
        <translation>das JSON endet zu früh; vielleicht ist die Datei abgeschnitten</translation>
    </message>
    <message>
        <source>this text lacks its closing quote, or has a wrong backslash in it</source>
        <translation>diesem Text fehlt das schließende Anführungszeichen, oder er enthält einen falschen Backslash</translation>
    </message>
    <message>
        <source>this number cannot be read</source>
        <translation>diese Zahl ist nicht lesbar</translation>
    </message>
    <message>
        <source>the JSON has ended before this; a bracket may be closed too soon</source>
        <translation>das JSON ist vor dieser Stelle zu Ende; vielleicht schließt eine Klammer zu früh</translation>
    </message>
    <message>
        <source>a colon is missing before this</source>
        <translation>davor fehlt ein Doppelpunkt</translation>
    </message>
    <message>
        <source>a list or an object cannot end in a comma</source>
        <translation>eine Liste oder ein Objekt darf nicht mit einem Komma enden</translation>
    </message>
    <message>
        <source>this is not JSON; names and text go in straight double quotes</source>
        <translation>das ist kein JSON; Namen und Text stehen in geraden doppelten Anführungszeichen</translation>
    </message>
    <message>
        <source>a comma or a closing bracket is missing before this</source>
        <translation>davor fehlt ein Komma oder eine schließende Klammer</translation>
    </message>
    <message>
        <source>a value is missing before this</source>
        <translation>davor fehlt ein Wert</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is given twice here</source>
        <translation>&quot;%1&quot; ist hier doppelt angegeben</translation>
    </message>
    <message>
        <source>this is nested more than %1 deep</source>
        <translation>das ist mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>time ran out; allow more of it, or ask for less</source>
        <translation>die Zeit ist abgelaufen; erlauben Sie mehr Zeit oder fordern Sie weniger an</translation>
    </message>
    <message>
        <source>this is not a PNG picture; save it as one</source>
        <translation>das ist kein PNG-Bild; speichern Sie es als PNG</translation>
    </message>
    <message>
        <source>this picture is damaged or cut off: %1</source>
        <translation>dieses Bild ist beschädigt oder abgeschnitten: %1</translation>
    </message>
    <message>
        <source>this picture is %1 by %2 pixels, and the limit is %3 a side</source>
        <translation>dieses Bild hat %1 × %2 Pixel, erlaubt sind %3 je Seite</translation>
    </message>
    <message>
        <source>error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>the argument &apos;%1&apos; is null</source>
        <translation>das Argument „%1“ ist ein Nullzeiger</translation>
    </message>
    <message>
        <source>only a layout can be written as an answer set program</source>
        <translation>nur ein Layout lässt sich als Answer-Set-Programm schreiben</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Markdown</source>
        <translation>Markdown</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>The mean %1</source>
        <translation>Der Mittelwert von %1</translation>
    </message>
    <message>
        <source>How many are %1</source>
        <translation>Wie viele „%1“ sind</translation>
    </message>
    <message>
        <source>The pairs in which one %1 the other</source>
        <translation>Die Paare, für die „%1“ gilt</translation>
    </message>
    <message>
        <source>How many different kinds the cast has</source>
        <translation>Wie viele verschiedene Arten die Besetzung hat</translation>
    </message>
    <message>
        <source>The related pairs, over all verbs</source>
        <translation>Die Paare mit einer Beziehung, über alle Verben</translation>
    </message>
    <message>
        <source>The true adjectives, over the whole cast</source>
        <translation>Die zutreffenden Adjektive, über die ganze Besetzung</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; a generator in English has imagine, declare and keep</source>
        <translation>es gibt keine Einstellung „%1“; ein Englisch-Generator hat imagine, declare und keep</translation>
    </message>
    <message>
        <source>there is nothing to imagine yet; start with a sentence such as &apos;A cat can be cuddly or haughty&apos;</source>
        <translation>es gibt noch nichts zu erfinden; beginnen Sie mit einem Satz wie „A cat can be cuddly or haughty“</translation>
    </message>
    <message>
        <source>a generator in English learns from samples, not from drawings</source>
        <translation>ein Englisch-Generator lernt aus Proben, nicht aus Zeichnungen</translation>
    </message>
    <message>
        <source>too few casts can meet the counts of the verbs; loosen the counts, or ask for so many of each kind</source>
        <translation>zu wenige Besetzungen erfüllen die Anzahlen der Verben; lockern Sie diese oder fordern Sie von jeder Art eine feste Zahl an</translation>
    </message>
    <message>
        <source>a verb can relate %1 individuals, and this cast has %2; ask for fewer</source>
        <translation>ein Verb kann %1 Individuen verknüpfen, diese Besetzung hat %2; fordern Sie weniger an</translation>
    </message>
    <message>
        <source>its own words</source>
        <translation>den eigenen Wortlaut</translation>
    </message>
    <message>
        <source>none can exist, as is proved by %1</source>
        <translation>so etwas kann es nicht geben, bewiesen durch %1</translation>
    </message>
    <message>
        <source>here is one</source>
        <translation>hier ist ein Beispiel</translation>
    </message>
    <message>
        <source>but here is one</source>
        <translation>hier ist aber ein Beispiel</translation>
    </message>
    <message>
        <source>the search gave up before it found one or a proof that none exists</source>
        <translation>die Suche gab auf, ohne ein Beispiel oder einen Gegenbeweis zu finden</translation>
    </message>
    <message>
        <source>none can exist alone or in a small cast, as is proved by %1</source>
        <translation>so etwas kann es weder allein noch in einer kleinen Besetzung geben, bewiesen durch %1</translation>
    </message>
    <message>
        <source>Running the tests</source>
        <translation>Tests laufen</translation>
    </message>
    <message>
        <source>nothing can be “%1”: it contradicts itself</source>
        <translation>nichts kann „%1“ sein: Das widerspricht sich selbst</translation>
    </message>
    <message>
        <source>those that are kept no longer fit the sentences; let them go, to draw “%1” afresh</source>
        <translation>die Behaltenen passen nicht mehr zu den Sätzen; geben Sie sie frei, um „%1“ neu zu ziehen</translation>
    </message>
    <message>
        <source>“%1” is impossible, because of this sentence</source>
        <translation>„%1“ ist wegen dieses Satzes unmöglich</translation>
    </message>
    <message>
        <source>“%1” is impossible, because these %2 sentences clash</source>
        <translation>„%1“ ist unmöglich, weil sich diese %2 Sätze widersprechen</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>each pair is drawn by itself</source>
        <translation>jedes Paar wird einzeln gezogen</translation>
    </message>
    <message>
        <source>each individual&apos;s partners are drawn from a decision diagram</source>
        <translation>die Partner jedes Individuums werden aus einem Entscheidungsdiagramm gezogen</translation>
    </message>
    <message>
        <source>all pairs are drawn again until they meet the counts</source>
        <translation>alle Paare werden neu gezogen, bis die Anzahlen stimmen</translation>
    </message>
    <message>
        <source>the ways to meet the counts are counted, and one is drawn</source>
        <translation>die Möglichkeiten, die Anzahlen zu erfüllen, werden gezählt, und eine wird gezogen</translation>
    </message>
    <message>
        <source>%1 Markov chains have an R-hat of %2, where below 1.1 is good</source>
        <translation>%1 Markow-Ketten haben ein R-Dach von %2, gut ist ein Wert unter 1.1</translation>
    </message>
    <message>
        <source>%1, but they are stuck on different answers</source>
        <translation>%1, aber sie hängen bei verschiedenen Antworten fest</translation>
    </message>
    <message>
        <source>found no cast for “%1” that meets the counts of the verbs, and no proof that there is none; try a smaller cast, or looser counts</source>
        <translation>für „%1“ fand sich weder eine Besetzung, die die Anzahlen der Verben erfüllt, noch ein Beweis, dass es keine gibt; versuchen Sie eine kleinere Besetzung oder lockerere Anzahlen</translation>
    </message>
    <message>
        <source>%1 should hold of %2 of the pairs, but that cannot be met in this cast; it comes to %3</source>
        <translation>%1 soll für %2 der Paare gelten, doch das ist in dieser Besetzung nicht erreichbar; es werden %3</translation>
    </message>
    <message>
        <source>the chains mix poorly (%1), so some relations come up too often; loosen the counts or ask for fewer</source>
        <translation>die Ketten mischen schlecht (%1), daher kommen manche Beziehungen zu oft vor; lockern Sie die Anzahlen oder fordern Sie weniger an</translation>
    </message>
    <message>
        <source>the sentences tie too much together to work out the odds of “%1”; use fewer counts over the cast, fewer adjectives in sentences with verbs, or a smaller cast</source>
        <translation>die Sätze verknüpfen zu viel, um die Chancen von „%1“ zu berechnen; verwenden Sie weniger Anzahlen über die Besetzung, weniger Adjektive in Sätzen mit Verben oder eine kleinere Besetzung</translation>
    </message>
    <message>
        <source>Markov chains</source>
        <translation>Markow-Ketten</translation>
    </message>
    <message>
        <source>Too many individuals are related to draw them exactly. Every cast keeps the rules, but the odds of %1 are only near the true ones: %2.</source>
        <translation>Zu viele Individuen stehen in Beziehung, um sie exakt zu ziehen. Jede Besetzung hält die Regeln ein, doch die Chancen von %1 sind nur angenähert: %2.</translation>
    </message>
    <message>
        <source>Decision diagrams</source>
        <translation>Entscheidungsdiagramme</translation>
    </message>
    <message>
        <source>Each cast is an independent draw at the true odds.</source>
        <translation>Jede Besetzung wird unabhängig mit den wahren Chancen gezogen.</translation>
    </message>
    <message>
        <source>Individuals: %1</source>
        <translation>Individuen: %1</translation>
    </message>
    <message>
        <source>Different descriptions: %1</source>
        <translation>Verschiedene Beschreibungen: %1</translation>
    </message>
    <message>
        <source>Variables of kinds and adjectives: %1</source>
        <translation>Variablen für Arten und Adjektive: %1</translation>
    </message>
    <message>
        <source>Edges in their decision diagrams: %1</source>
        <translation>Kanten in ihren Entscheidungsdiagrammen: %1</translation>
    </message>
    <message>
        <source>Sets of shares fitted: %1</source>
        <translation>Angepasste Gruppen von Anteilen: %1</translation>
    </message>
    <message>
        <source>Constraints: %1</source>
        <translation>Vorgaben: %1</translation>
    </message>
    <message>
        <source>For %1: %2</source>
        <translation>Für %1: %2</translation>
    </message>
    <message>
        <source>the odds in this file stay as they are; teach it by itself</source>
        <translation>die Chancen in dieser Datei bleiben unverändert; lernen Sie sie einzeln an</translation>
    </message>
    <message>
        <source>there are no examples to learn from</source>
        <translation>es gibt keine Beispiele zum Lernen</translation>
    </message>
    <message>
        <source>the sentences tie too much together to learn their odds</source>
        <translation>die Sätze verknüpfen zu viel, um ihre Chancen zu lernen</translation>
    </message>
    <message>
        <source>“%1” should make up %2 of %3, but the rules allow none</source>
        <translation>„%1“ soll %2 von %3 ausmachen, doch die Regeln lassen das gar nicht zu</translation>
    </message>
    <message>
        <source>“%1” should make up %2 of %3, but that cannot be met along with the other sentences; it comes to %4</source>
        <translation>„%1“ soll %2 von %3 ausmachen, doch das ist mit den anderen Sätzen nicht vereinbar; es werden %4</translation>
    </message>
    <message>
        <source>“%1” should make up %2 of %3, but that cannot be met in this cast, with its counts and relations; it comes to %4</source>
        <translation>„%1“ soll %2 von %3 ausmachen, doch das ist in dieser Besetzung mit ihren Anzahlen und Beziehungen nicht erreichbar; es werden %4</translation>
    </message>
    <message>
        <source>no sentence mentions “%1”, so it is left out</source>
        <translation>kein Satz erwähnt „%1“, daher wird es ausgelassen</translation>
    </message>
    <message>
        <source>a cast can hold %1 individuals, parts included; ask for fewer</source>
        <translation>eine Besetzung fasst %1 Individuen samt Teilen; fordern Sie weniger an</translation>
    </message>
    <message>
        <source>each %1 would have a %1 of its own, without end; relate them with a verb instead</source>
        <translation>„%1“ enthielte stets wieder „%1“, ohne Ende; verknüpfen Sie sie stattdessen mit einem Verb</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>  imagine five cats: draws a cast</source>
        <translation>  imagine five cats: zieht eine Besetzung</translation>
    </message>
    <message>
        <source>  test: runs the generator&apos;s tests</source>
        <translation>  test: führt die Tests des Generators aus</translation>
    </message>
    <message>
        <source>  undo, start over: forgets the last typed sentence, or all of them</source>
        <translation>  undo, start over: verwirft den zuletzt eingegebenen Satz oder alle</translation>
    </message>
    <message>
        <source>  save NAME: writes the typed sentences to NAME.gen</source>
        <translation>  save NAME: schreibt die eingegebenen Sätze in NAME.gen</translation>
    </message>
    <message>
        <source>  ontology, show mermaid: lists the words, or gives a diagram of them</source>
        <translation>  ontology, show mermaid: listet die Wörter auf oder zeigt sie als Diagramm</translation>
    </message>
    <message>
        <source>  decompile, stats: shows the compiled constraints, or their sizes</source>
        <translation>  decompile, stats: zeigt die kompilierten Vorgaben oder ihre Größen</translation>
    </message>
    <message>
        <source>  debug: shows how each typed sentence is read</source>
        <translation>  debug: zeigt, wie jeder eingegebene Satz gelesen wird</translation>
    </message>
    <message>
        <source>  grade FOLDER: runs the tests on each generator in a folder</source>
        <translation>  grade ORDNER: führt die Tests für jeden Generator in einem Ordner aus</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Adjectives: %1</source>
        <translation>Adjektive: %1</translation>
    </message>
    <message>
        <source>Verbs: %1</source>
        <translation>Verben: %1</translation>
    </message>
    <message>
        <source>Properties and parts: %1</source>
        <translation>Eigenschaften und Teile: %1</translation>
    </message>
    <message>
        <source>%1: %2 of %3 tests pass</source>
        <translation>%1: %2 von %3 Tests bestanden</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>this generator has no tests to grade by</source>
        <translation>dieser Generator hat keine Tests zum Bewerten</translation>
    </message>
    <message>
        <source>there are no generators in %1</source>
        <translation>in %1 gibt es keine Generatoren</translation>
    </message>
    <message>
        <source>no sentences have been typed</source>
        <translation>es wurden keine Sätze eingegeben</translation>
    </message>
    <message>
        <source>%1 exists already; choose another name</source>
        <translation>%1 existiert bereits; wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>Saved the typed sentences to %1</source>
        <translation>Eingegebene Sätze in %1 gespeichert</translation>
    </message>
    <message>
        <source>  %1: %2</source>
        <translation>  %1: %2</translation>
    </message>
    <message>
        <source>Forgot all the typed sentences</source>
        <translation>Alle eingegebenen Sätze verworfen</translation>
    </message>
    <message>
        <source>no typed sentence is left to undo</source>
        <translation>es ist kein eingegebener Satz mehr zurückzunehmen</translation>
    </message>
    <message>
        <source>Forgot &apos;%1&apos;</source>
        <translation>„%1“ verworfen</translation>
    </message>
    <message>
        <source>Tracing is on</source>
        <translation>Ablaufverfolgung ist an</translation>
    </message>
    <message>
        <source>Tracing is off</source>
        <translation>Ablaufverfolgung ist aus</translation>
    </message>
    <message>
        <source>give a name after &apos;%1&apos;</source>
        <translation>geben Sie nach „%1“ einen Namen an</translation>
    </message>
    <message>
        <source>this would make &apos;%1&apos; a kind of itself</source>
        <translation>damit wäre „%1“ eine Unterart von sich selbst</translation>
    </message>
    <message>
        <source>only one kind or adjective can be denied at a time</source>
        <translation>es lässt sich nur eine Art oder ein Adjektiv auf einmal verneinen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is ambiguous: it is an adjective here, and a kind in &apos;%2&apos; on line %3; rename one of them</source>
        <translation>„%1“ ist mehrdeutig: hier ein Adjektiv, in „%2“ in Zeile %3 eine Art; benennen Sie eines davon um</translation>
    </message>
    <message>
        <source>no %1 can be %3 %2, since the two kinds are unrelated; did you mean &apos;is a kind of %2&apos;?</source>
        <translation>„%1“ kann nie „%3 %2“ sein, da die beiden Arten nicht verwandt sind; meinten Sie „is a kind of %2“?</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is in this list twice; to make it likelier, write &apos;%1 (2)&apos;</source>
        <translation>„%1“ steht zweimal in dieser Liste; für eine höhere Chance schreiben Sie „%1 (2)“</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as one adjective; should the full stop be a comma?</source>
        <translation>„%1“ wird als ein einziges Adjektiv gelesen; soll der Punkt ein Komma sein?</translation>
    </message>
    <message>
        <source>in a list, &apos;and&apos; picks one, as &apos;or&apos; does; for both, write &apos;both %1 and %2&apos;</source>
        <translation>in einer Liste wählt „and“ wie „or“ nur eines aus; für beide schreiben Sie „both %1 and %2“</translation>
    </message>
    <message>
        <source>no sentence says what &apos;%1&apos; is; for an individual, add &apos;%1 is a ...&apos;, and for a kind, start with &apos;a&apos; or &apos;every&apos;</source>
        <translation>kein Satz sagt, was „%1“ ist; für ein Individuum ergänzen Sie „%1 is a ...“, für eine Art beginnen Sie mit „a“ oder „every“</translation>
    </message>
    <message>
        <source>this has no effect, since no other sentence mentions &apos;%1&apos;</source>
        <translation>das ist wirkungslos, da kein anderer Satz „%1“ erwähnt</translation>
    </message>
    <message>
        <source>this has no effect, since &apos;%1&apos; is not a kind of anything</source>
        <translation>das ist wirkungslos, da „%1“ keine Unterart ist</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is ambiguous: it is read as how often %2 turn up; for the adjective, write &apos;always %1&apos;</source>
        <translation>„%1“ ist mehrdeutig: Es wird als Häufigkeit von %2 gelesen; für das Adjektiv schreiben Sie „always %1“</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a kind, which cannot be hidden; to leave out its line, write &apos;Do not print %2&apos;</source>
        <translation>„%1“ ist eine Art und lässt sich nicht verbergen; um ihre Zeile wegzulassen, schreiben Sie „Do not print %2“</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as a new kind, unrelated to &apos;%2&apos;, since no sentence brings in &apos;%3&apos;</source>
        <translation>„%1“ wird als neue Art ohne Bezug zu „%2“ gelesen, da kein Satz „%3“ einführt</translation>
    </message>
    <message>
        <source>no other sentence mentions &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>kein anderer Satz erwähnt „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>a weight lies between 0 and %1</source>
        <translation>ein Gewicht liegt zwischen 0 und %1</translation>
    </message>
    <message>
        <source>the sentence ends where %1 should follow</source>
        <translation>der Satz endet, wo %1 folgen sollte</translation>
    </message>
    <message>
        <source>reading stops at &apos;%1&apos;, where %2 should be</source>
        <translation>das Lesen stoppt bei „%1“, wo %2 stehen sollte</translation>
    </message>
    <message>
        <source>the end of the sentence</source>
        <translation>das Satzende</translation>
    </message>
    <message>
        <source>a count is a whole number from 0 to a million</source>
        <translation>eine Anzahl ist eine ganze Zahl von 0 bis zu einer Million</translation>
    </message>
    <message>
        <source>a percentage lies between 0 and 100</source>
        <translation>ein Prozentwert liegt zwischen 0 und 100</translation>
    </message>
    <message>
        <source>the smaller number comes first</source>
        <translation>die kleinere Zahl steht zuerst</translation>
    </message>
    <message>
        <source>%1 should follow &apos;%2&apos;</source>
        <translation>auf „%2“ sollte %1 folgen</translation>
    </message>
    <message>
        <source>a name can be %1 words long at most</source>
        <translation>ein Name darf höchstens %1 Wörter lang sein</translation>
    </message>
    <message>
        <source>the sign &apos;%1&apos; can stand only inside quotes</source>
        <translation>das Zeichen „%1“ darf nur in Anführungszeichen stehen</translation>
    </message>
    <message>
        <source>a noun</source>
        <translation>ein Substantiv</translation>
    </message>
    <message>
        <source>this quote is never closed</source>
        <translation>dieses Anführungszeichen wird nie geschlossen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is ambiguous: it is a kind here, and an adjective in &apos;%2&apos; on line %3; rename one of them</source>
        <translation>„%1“ ist mehrdeutig: hier eine Art, in „%2“ in Zeile %3 ein Adjektiv; benennen Sie eines davon um</translation>
    </message>
    <message>
        <source>no sentence brings in &apos;%1&apos;</source>
        <translation>kein Satz führt „%1“ ein</translation>
    </message>
    <message>
        <source>the folder %1 holds no .gen file</source>
        <translation>der Ordner %1 enthält keine .gen-Datei</translation>
    </message>
    <message>
        <source>a generator has %1 files at most</source>
        <translation>ein Generator hat höchstens %1 Dateien</translation>
    </message>
    <message>
        <source>there is no generator to import at %1</source>
        <translation>unter %1 gibt es keinen Generator zum Importieren</translation>
    </message>
    <message>
        <source>the kind &apos;%1&apos;</source>
        <translation>die Art „%1“</translation>
    </message>
    <message>
        <source>the adjective &apos;%1&apos;</source>
        <translation>das Adjektiv „%1“</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 und dazu %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; names no kind; a noun must follow it</source>
        <translation>„%1“ nennt keine Art; es muss ein Substantiv folgen</translation>
    </message>
    <message>
        <source>no sentence brings in &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>kein Satz führt „%1“ ein; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>no sentence brings in &apos;%1&apos;; this generator has %2</source>
        <translation>kein Satz führt „%1“ ein; dieser Generator hat %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is ambiguous: it could be %2, or %3; join the words of the longer name with hyphens, or rename it</source>
        <translation>„%1“ ist mehrdeutig: Es kann %2 sein oder %3; verbinden Sie die Wörter des längeren Namens mit Bindestrichen oder benennen Sie ihn um</translation>
    </message>
    <message>
        <source>an upper limit alone goes with &apos;can&apos;; for both limits, write &apos;must&apos; with &apos;between 1 and %1&apos;</source>
        <translation>eine reine Obergrenze steht mit „can“; für beide Grenzen schreiben Sie „must“ mit „between 1 and %1“</translation>
    </message>
    <message>
        <source>&apos;at least&apos; goes with &apos;must&apos;, not with &apos;can&apos;</source>
        <translation>„at least“ gehört zu „must“, nicht zu „can“</translation>
    </message>
    <message>
        <source>to set a limit, write &apos;can&apos; with &apos;at most&apos;</source>
        <translation>für eine Obergrenze schreiben Sie „can“ mit „at most“</translation>
    </message>
    <message>
        <source>a verb</source>
        <translation>ein Verb</translation>
    </message>
    <message>
        <source>no whole number lies in this range</source>
        <translation>in diesem Bereich liegt keine ganze Zahl</translation>
    </message>
    <message>
        <source>an adjective</source>
        <translation>ein Adjektiv</translation>
    </message>
    <message>
        <source>this asks for %1, but the list has only %2</source>
        <translation>verlangt sind %1, doch die Liste hat nur %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; goes with &apos;can&apos;; say how many each must have in a sentence of its own</source>
        <translation>„%1“ gehört zu „can“; sagen Sie in einem eigenen Satz, wie viele es jeweils sein müssen</translation>
    </message>
    <message>
        <source>the name of a property</source>
        <translation>der Name einer Eigenschaft</translation>
    </message>
    <message>
        <source>the name of a list</source>
        <translation>der Name einer Liste</translation>
    </message>
    <message>
        <source>the number of parts is fixed, so give one plain number</source>
        <translation>die Zahl der Teile ist fest; geben Sie eine einzelne Zahl an</translation>
    </message>
    <message>
        <source>a part or a property</source>
        <translation>ein Teil oder eine Eigenschaft</translation>
    </message>
    <message>
        <source>there is no list &apos;%1.txt&apos; beside this file; did you mean &apos;%2&apos;?</source>
        <translation>neben dieser Datei liegt keine Liste „%1.txt“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>there is no list &apos;%1.txt&apos; beside this file; make one, with a value on each line</source>
        <translation>neben dieser Datei liegt keine Liste „%1.txt“; legen Sie eine mit einem Wert pro Zeile an</translation>
    </message>
    <message>
        <source>this range of %1 lies outside that of &apos;%2&apos;; where both apply, the more specific one is used</source>
        <translation>dieser Bereich für %1 liegt außerhalb dessen von „%2“; wo beide zutreffen, gilt der speziellere</translation>
    </message>
    <message>
        <source>[%1] is no property or part, and is printed as it stands; did you mean [%2]?</source>
        <translation>[%1] ist weder Eigenschaft noch Teil und wird wörtlich ausgegeben; meinten Sie [%2]?</translation>
    </message>
    <message>
        <source>[%1] is no property or part, and is printed as it stands</source>
        <translation>[%1] ist weder Eigenschaft noch Teil und wird wörtlich ausgegeben</translation>
    </message>
    <message>
        <source>the list &apos;%1&apos; is empty; put a value on each line</source>
        <translation>die Liste „%1“ ist leer; schreiben Sie einen Wert in jede Zeile</translation>
    </message>
    <message>
        <source>parts belong to a whole kind, such as &apos;%1&apos;; to give one to only some, relate them with a verb</source>
        <translation>Teile gehören zu einer ganzen Art wie „%1“; sollen nur manche eines haben, verknüpfen Sie sie mit einem Verb</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a command, which belongs at the prompt or on a button: Pressing &quot;go&quot; means &quot;%2&quot;</source>
        <translation>„%1“ ist ein Befehl und gehört in die Eingabezeile oder auf eine Schaltfläche: Pressing &quot;go&quot; means &quot;%2&quot;</translation>
    </message>
    <message>
        <source>reading stops at &apos;%1&apos;; did you mean &apos;%2&apos;? Nearest forms: %3</source>
        <translation>das Lesen stoppt bei „%1“; meinten Sie „%2“? Ähnlichste Formen: %3</translation>
    </message>
    <message>
        <source>the sentence ends where &apos;is&apos;, &apos;has&apos;, &apos;can&apos; or &apos;must&apos; should follow. Nearest forms: %1</source>
        <translation>der Satz endet, wo „is“, „has“, „can“ oder „must“ folgen sollte. Ähnlichste Formen: %1</translation>
    </message>
    <message>
        <source>reading stops at &apos;%1&apos;, where &apos;is&apos;, &apos;has&apos;, &apos;can&apos; or &apos;must&apos; should be. Nearest forms: %2</source>
        <translation>das Lesen stoppt bei „%1“, wo „is“, „has“, „can“ oder „must“ stehen sollte. Ähnlichste Formen: %2</translation>
    </message>
    <message>
        <source>%1. Nearest forms: %2</source>
        <translation>%1. Ähnlichste Formen: %2</translation>
    </message>
    <message>
        <source>%1 more sentences are not understood</source>
        <translation>%1 weitere Sätze werden nicht verstanden</translation>
    </message>
    <message>
        <source>this button will not work: %1</source>
        <translation>diese Schaltfläche wird nicht funktionieren: %1</translation>
    </message>
    <message>
        <source>ask for one or more</source>
        <translation>fordern Sie mindestens eins an</translation>
    </message>
    <message>
        <source>a kind</source>
        <translation>eine Art</translation>
    </message>
    <message>
        <source>this request is too long</source>
        <translation>diese Anfrage ist zu lang</translation>
    </message>
    <message>
        <source>say what to imagine, as in &apos;imagine five cats&apos;</source>
        <translation>geben Sie an, was erfunden werden soll, etwa „imagine five cats“</translation>
    </message>
    <message>
        <source>a label in quotes and &apos;means&apos;</source>
        <translation>eine Beschriftung in Anführungszeichen und „means“</translation>
    </message>
    <message>
        <source>&apos;mention being&apos; or &apos;print&apos;</source>
        <translation>„mention being“ oder „print“</translation>
    </message>
    <message>
        <source>name two verbs, with &apos;and&apos; between them</source>
        <translation>nennen Sie zwei Verben mit „and“ dazwischen</translation>
    </message>
    <message>
        <source>a count such as &apos;exactly one&apos;</source>
        <translation>eine Anzahl wie „exactly one“</translation>
    </message>
    <message>
        <source>a share or a count is of one adjective or kind; give &apos;%1&apos; a sentence of its own</source>
        <translation>ein Anteil oder eine Anzahl gilt für ein Adjektiv oder eine Art; geben Sie „%1“ einen eigenen Satz</translation>
    </message>
    <message>
        <source>&apos;is&apos; or &apos;are&apos;</source>
        <translation>„is“ oder „are“</translation>
    </message>
    <message>
        <source>&apos;is&apos;, &apos;has&apos;, &apos;can&apos; or &apos;must&apos;</source>
        <translation>„is“, „has“, „can“ oder „must“</translation>
    </message>
    <message>
        <source>&apos;be&apos; or a verb</source>
        <translation>„be“ oder ein Verb</translation>
    </message>
    <message>
        <source>reading stops after &apos;%1&apos;: a verb needs an object, and an adjective needs &apos;be&apos; before it</source>
        <translation>das Lesen stoppt nach „%1“: Ein Verb braucht ein Objekt, ein Adjektiv ein „be“ davor</translation>
    </message>
    <message>
        <source>reading stops at &apos;%1&apos;: the verb &apos;%2&apos; needs an object with a count, such as &apos;many&apos; or &apos;one other&apos;</source>
        <translation>das Lesen stoppt bei „%1“: Das Verb „%2“ braucht ein Objekt mit Anzahl, etwa „many“ oder „one other“</translation>
    </message>
    <message>
        <source>this names the verb &apos;%1&apos; twice</source>
        <translation>das Verb „%1“ wird hier zweimal genannt</translation>
    </message>
    <message>
        <source>no sentence says who can %1 whom, so nobody does</source>
        <translation>kein Satz sagt, für wen „%1“ gelten kann, also gilt es für niemanden</translation>
    </message>
    <message>
        <source>Drawing samples</source>
        <translation>Proben werden gezogen</translation>
    </message>
    <message>
        <source>the last sample&apos;s index is too large</source>
        <translation>der Index der letzten Probe ist zu groß</translation>
    </message>
    <message>
        <source>this is a number where a condition is needed; compare it with something, as in &apos;&gt; 0&apos;</source>
        <translation>hier steht eine Zahl statt einer Bedingung; vergleichen Sie sie mit etwas, etwa „&gt; 0“</translation>
    </message>
    <message>
        <source>an expression may have at most %1 words and signs</source>
        <translation>ein Ausdruck darf höchstens %1 Wörter und Zeichen haben</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not expected here</source>
        <translation>„%1“ wird hier nicht erwartet</translation>
    </message>
    <message>
        <source>a closing bracket is missing here</source>
        <translation>hier fehlt eine schließende Klammer</translation>
    </message>
    <message>
        <source>a metric or a number is missing here</source>
        <translation>hier fehlt eine Metrik oder eine Zahl</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number</source>
        <translation>„%1“ ist keine Zahl</translation>
    </message>
    <message>
        <source>there is no metric &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>es gibt keine Metrik „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>there is no metric &apos;%1&apos;; this generator has none</source>
        <translation>es gibt keine Metrik „%1“; dieser Generator hat keine</translation>
    </message>
    <message>
        <source>there is no metric &apos;%1&apos;; this generator has %2</source>
        <translation>es gibt keine Metrik „%1“; dieser Generator hat %2</translation>
    </message>
    <message>
        <source>write decimals with a point, and join conditions with &apos;and&apos;</source>
        <translation>schreiben Sie Dezimalzahlen mit Punkt und verknüpfen Sie Bedingungen mit „and“</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no meaning in an expression</source>
        <translation>„%1“ hat in einem Ausdruck keine Bedeutung</translation>
    </message>
    <message>
        <source>this generator has no weights to teach</source>
        <translation>dieser Generator hat keine Gewichte zum Anlernen</translation>
    </message>
    <message>
        <source>the preferences turned down all of %1 draws; bring their weights nearer to 1</source>
        <translation>die Präferenzen haben alle %1 Ziehungen abgelehnt; rücken Sie ihre Gewichte näher an 1</translation>
    </message>
    <message>
        <source>a preference ends in a colon and a weight of 0 or more, as in &apos;loops &gt; 2:5&apos;</source>
        <translation>eine Präferenz endet mit einem Doppelpunkt und einem Gewicht ab 0, etwa „loops &gt; 2:5“</translation>
    </message>
    <message>
        <source>Teaching, round %1: %2 of %3 meet the target</source>
        <translation>Anlernen, Runde %1: %2 von %3 erfüllen das Ziel</translation>
    </message>
    <message>
        <source>teaching found no way to “%1”; try a target nearer to what the generator makes now, or more rounds</source>
        <translation>das Anlernen fand keinen Weg zu „%1“; versuchen Sie mehr Runden oder ein Ziel näher an dem, was der Generator jetzt erzeugt</translation>
    </message>
    <message>
        <source>no round made more samples meet the target, so nothing is changed</source>
        <translation>in keiner Runde erfüllten mehr Proben das Ziel, daher bleibt alles unverändert</translation>
    </message>
    <message>
        <source>the weights alone cannot make most samples meet this target; require it as well</source>
        <translation>mit den Gewichten allein erfüllen die meisten Proben dieses Ziel nicht; fordern Sie es zusätzlich</translation>
    </message>
    <message>
        <source>variety has fallen by more than half; try a wider target or fewer rounds</source>
        <translation>die Vielfalt ist um mehr als die Hälfte gesunken; versuchen Sie ein weiteres Zielgebiet oder weniger Runden</translation>
    </message>
    <message>
        <source>%1; did you mean &apos;%2&apos;?</source>
        <translation>%1; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>in the axiom</source>
        <translation>im Axiom</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and every other rule have weight 0; give one a weight</source>
        <translation>„%1“ und alle anderen Regeln haben das Gewicht 0; geben Sie einer ein Gewicht</translation>
    </message>
    <message>
        <source>this needs a name</source>
        <translation>hier fehlt ein Name</translation>
    </message>
    <message>
        <source>&apos;*&apos; stands for anything, so it cannot be a name</source>
        <translation>„*“ steht für Beliebiges und kann daher kein Name sein</translation>
    </message>
    <message>
        <source>the name &apos;%1&apos; is used twice</source>
        <translation>der Name „%1“ wird doppelt verwendet</translation>
    </message>
    <message>
        <source>%1, two nodes have the id &apos;%2&apos;</source>
        <translation>%1 haben zwei Knoten die ID „%2“</translation>
    </message>
    <message>
        <source>%1, two nodes have the mark %2</source>
        <translation>%1 haben zwei Knoten die Marke %2</translation>
    </message>
    <message>
        <source>%1, the symbol &apos;%2&apos; is not in the alphabet</source>
        <translation>%1 steht das Symbol „%2“, das im Alphabet fehlt</translation>
    </message>
    <message>
        <source>%1, an edge leads nowhere: no node has the id &apos;%2&apos;</source>
        <translation>%1 führt eine Kante ins Leere: Kein Knoten hat die ID „%2“</translation>
    </message>
    <message>
        <source>%1, &apos;*&apos; has no symbol to keep: it needs the mark of a node on a rule&apos;s left side</source>
        <translation>%1 hat „*“ kein Symbol zum Beibehalten: Es braucht die Marke eines Knotens der linken Regelseite</translation>
    </message>
    <message>
        <source>%1, there may be at most %2 nodes</source>
        <translation>%1 sind höchstens %2 Knoten erlaubt</translation>
    </message>
    <message>
        <source>%1, a weight must lie from 0 to %2</source>
        <translation>%1 muss ein Gewicht zwischen 0 und %2 liegen</translation>
    </message>
    <message>
        <source>in rule &apos;%1&apos;</source>
        <translation>in Regel „%1“</translation>
    </message>
    <message>
        <source>on the left side of rule &apos;%1&apos;</source>
        <translation>auf der linken Seite von Regel „%1“</translation>
    </message>
    <message>
        <source>in a forbidden context of rule &apos;%1&apos;</source>
        <translation>in einem verbotenen Kontext von Regel „%1“</translation>
    </message>
    <message>
        <source>on right side %1 of rule &apos;%2&apos;</source>
        <translation>auf der rechten Seite %1 von Regel „%2“</translation>
    </message>
    <message>
        <source>rule &apos;%1&apos; has no right side</source>
        <translation>Regel „%1“ hat keine rechte Seite</translation>
    </message>
    <message>
        <source>every right side of rule &apos;%1&apos; has weight 0; give one a weight</source>
        <translation>jede rechte Seite von Regel „%1“ hat das Gewicht 0; geben Sie einer ein Gewicht</translation>
    </message>
    <message>
        <source>in step %1 of recipe &apos;%2&apos;</source>
        <translation>in Schritt %1 von Rezept „%2“</translation>
    </message>
    <message>
        <source>%1, there is no rule or group &apos;%2&apos;</source>
        <translation>%1 ist die Regel oder Gruppe „%2“ unbekannt</translation>
    </message>
    <message>
        <source>%1, the least, %2, is above the most, %3</source>
        <translation>%1 liegt das Minimum %2 über dem Maximum %3</translation>
    </message>
    <message>
        <source>there is no recipe &apos;%1&apos;</source>
        <translation>es gibt kein Rezept „%1“</translation>
    </message>
    <message>
        <source>in the learnt odds of rule &apos;%1&apos;</source>
        <translation>in den gelernten Chancen von Regel „%1“</translation>
    </message>
    <message>
        <source>the grammar does not stop: it reached the limit of %1 applications or %2 nodes, mostly by rule &apos;%3&apos;; cap that rule, or the applications overall</source>
        <translation>die Grammatik hält nicht an: Sie hat die Grenze von %1 Anwendungen oder %2 Knoten erreicht, vor allem durch Regel „%3“; begrenzen Sie diese Regel oder die Anwendungen insgesamt</translation>
    </message>
    <message>
        <source>in step %1 of recipe &apos;%2&apos;, &apos;%3&apos; could not be applied %4 times in any of %5 tries; lower the least, or move the step after one that makes what it matches</source>
        <translation>in Schritt %1 von Rezept „%2“ ließ sich „%3“ in keinem von %5 Versuchen %4-mal anwenden; senken Sie das Minimum oder setzen Sie den Schritt hinter einen, der Passendes erzeugt</translation>
    </message>
    <message>
        <source>rule &apos;%1&apos; matches in too many ways, past the limit of %2 matches in one mission; join the nodes of its left side, or cap the applications</source>
        <translation>Regel „%1“ passt auf zu viele Arten und überschreitet die Grenze von %2 Treffern je Mission; verbinden Sie die Knoten ihrer linken Seite oder begrenzen Sie die Anwendungen</translation>
    </message>
    <message>
        <source>looking for rule &apos;%1&apos; passed the limit of %2 steps in one mission; make its left side more specific, or cap the applications</source>
        <translation>die Suche nach Regel „%1“ hat die Grenze von %2 Schritten je Mission überschritten; fassen Sie ihre linke Seite genauer oder begrenzen Sie die Anwendungen</translation>
    </message>
    <message>
        <source>applications must be a whole number, not &apos;%1&apos;</source>
        <translation>applications muss eine ganze Zahl sein, nicht „%1“</translation>
    </message>
    <message>
        <source>Weighted rules</source>
        <translation>Gewichtete Regeln</translation>
    </message>
    <message>
        <source>Each match is picked in proportion to its rule&apos;s weight.</source>
        <translation>Jeder Treffer wird proportional zum Gewicht seiner Regel gewählt.</translation>
    </message>
    <message>
        <source>Taught rules</source>
        <translation>Angelernte Regeln</translation>
    </message>
    <message>
        <source>In %1 situations, each a set of applicable rules, the rule is picked by learnt odds. Elsewhere the weights hold.</source>
        <translation>In %1 Situationen, jeweils einer Menge anwendbarer Regeln, entscheiden gelernte Chancen über die Regel. Sonst gelten die Gewichte.</translation>
    </message>
    <message>
        <source>two nodes of the mission have the id &apos;%1&apos;</source>
        <translation>zwei Knoten der Mission haben die ID „%1“</translation>
    </message>
    <message>
        <source>node &apos;%1&apos; needs a symbol; &apos;*&apos; belongs only in rules</source>
        <translation>Knoten „%1“ braucht ein Symbol; „*“ gehört nur in Regeln</translation>
    </message>
    <message>
        <source>an edge of the mission leads nowhere: no node has the id &apos;%1&apos;</source>
        <translation>eine Kante der Mission führt ins Leere: Kein Knoten hat die ID „%1“</translation>
    </message>
    <message>
        <source>an example is a mission with &quot;nodes&quot; and &quot;edges&quot;, or a sample line with a &quot;graph&quot;; make those from a grammar, without --metrics-only</source>
        <translation>ein Beispiel ist eine Mission mit &quot;nodes&quot; und &quot;edges&quot; oder eine Probenzeile mit &quot;graph&quot;; erzeugen Sie diese aus einer Grammatik, ohne --metrics-only</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>The grammar cannot make %1.</source>
        <translation>Die Grammatik kann Folgendes nicht erzeugen: %1.</translation>
    </message>
    <message>
        <source>%1 The obstacle seems to be %2.</source>
        <translation>%1 Das Hindernis ist wohl: %2.</translation>
    </message>
    <message>
        <source>With the new rule &apos;%1&apos; it makes the whole mission.</source>
        <translation>Mit der neuen Regel „%1“ erzeugt sie die ganze Mission.</translation>
    </message>
    <message>
        <source>Rule &apos;%1&apos; would go on to rewrite it.</source>
        <translation>Regel „%1“ würde sie weiter umschreiben.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; (node %2)</source>
        <translation>„%1“ (Knoten %2)</translation>
    </message>
    <message>
        <source>%1 in that place</source>
        <translation>%1 an dieser Stelle</translation>
    </message>
    <message>
        <source>the edge from %1 to %2</source>
        <translation>die Kante von %1 zu %2</translation>
    </message>
    <message>
        <source>a new &apos;%1&apos;</source>
        <translation>einem neuen „%1“</translation>
    </message>
    <message>
        <source>an edge from %1 to %2</source>
        <translation>eine Kante von %1 zu %2</translation>
    </message>
    <message>
        <source>this mission without %1</source>
        <translation>diese Mission ohne %1</translation>
    </message>
    <message>
        <source>more nodes</source>
        <translation>weitere Knoten</translation>
    </message>
    <message>
        <source>No small change to it was found that would help.</source>
        <translation>Es fand sich keine kleine Änderung, die helfen würde.</translation>
    </message>
    <message>
        <source>The search ended before it could tell whether the grammar makes this mission.</source>
        <translation>Die Suche endete, bevor feststand, ob die Grammatik diese Mission erzeugt.</translation>
    </message>
    <message>
        <source>The grammar cannot make this mission: its alphabet has no &apos;%1&apos;.</source>
        <translation>Die Grammatik kann diese Mission nicht erzeugen: In ihrem Alphabet fehlt „%1“.</translation>
    </message>
    <message>
        <source>The grammar cannot make this mission.</source>
        <translation>Die Grammatik kann diese Mission nicht erzeugen.</translation>
    </message>
    <message>
        <source>The grammar makes this mission in one step.</source>
        <translation>Die Grammatik erzeugt diese Mission in einem Schritt.</translation>
    </message>
    <message>
        <source>The grammar makes this mission in %1 steps.</source>
        <translation>Die Grammatik erzeugt diese Mission in %1 Schritten.</translation>
    </message>
    <message>
        <source>It is not a mission.</source>
        <translation>Das ist keine Mission.</translation>
    </message>
    <message>
        <source>in all, %1 of %2 examples are left out</source>
        <translation>insgesamt werden %1 von %2 Beispielen ausgelassen</translation>
    </message>
    <message>
        <source>It has a mistake: %1.</source>
        <translation>Sie enthält einen Fehler: %1.</translation>
    </message>
    <message>
        <source>Finding how the grammar makes example %1</source>
        <translation>Ableitung von Beispiel %1 wird gesucht</translation>
    </message>
    <message>
        <source>example %1 is left out. %2</source>
        <translation>Beispiel %1 wird ausgelassen. %2</translation>
    </message>
    <message>
        <source>every example is left out, so nothing is learnt</source>
        <translation>alle Beispiele werden ausgelassen, daher wird nichts gelernt</translation>
    </message>
    <message>
        <source>The share of nodes that are safe.</source>
        <translation>Der Anteil der sicheren Knoten.</translation>
    </message>
    <message>
        <source>The share of nodes on the shortest way from start to goal.</source>
        <translation>Der Anteil der Knoten auf dem kürzesten Weg vom Start zum Ziel.</translation>
    </message>
    <message>
        <source>Of the nodes with a way on, the share with one; two count half.</source>
        <translation>Unter den Knoten, von denen es weitergeht, der Anteil mit genau einem Weg; solche mit zweien zählen halb.</translation>
    </message>
    <message>
        <source>The share of nodes that are idle and have no way on.</source>
        <translation>Der Anteil der Knoten, die nutzlos sind und von denen es nicht weitergeht.</translation>
    </message>
    <message>
        <source>How many nodes there are.</source>
        <translation>Die Zahl der Knoten.</translation>
    </message>
    <message>
        <source>How many ways could be cut without parting any nodes.</source>
        <translation>Wie viele Wege sich kappen ließen, ohne Knoten abzutrennen.</translation>
    </message>
    <message>
        <source>1 if a player can reach the goal, taking keys before their locks.</source>
        <translation>1, wenn das Ziel erreichbar ist und dabei jeder Schlüssel vor seinem Schloss kommt.</translation>
    </message>
    <message>
        <source>How many times a rule was applied.</source>
        <translation>Wie oft eine Regel angewendet wurde.</translation>
    </message>
    <message>
        <source>Graphviz graph</source>
        <translation>Graphviz-Graph</translation>
    </message>
    <message>
        <source>GraphML graph</source>
        <translation>GraphML-Graph</translation>
    </message>
    <message>
        <source>rule &apos;%1&apos; never fired in %2 trial missions</source>
        <translation>Regel „%1“ griff in %2 Testmissionen nie</translation>
    </message>
    <message>
        <source>no rule rewrites the non-terminal &apos;%1&apos;; add one, or make it a terminal</source>
        <translation>keine Regel ersetzt das Nichtterminal „%1“; fügen Sie eine hinzu oder machen Sie es zum Terminal</translation>
    </message>
    <message>
        <source>the rules have changed since teaching, so %1 of the %2 learnt situations fall back on the weights; teach again</source>
        <translation>die Regeln wurden seit dem Anlernen geändert, daher gelten in %1 der %2 gelernten Situationen wieder die Gewichte; lernen Sie erneut an</translation>
    </message>
    <message>
        <source>Cells with two ways out, at a right angle</source>
        <translation>Zellen mit zwei Ausgängen im rechten Winkel</translation>
    </message>
    <message>
        <source>Cells with two ways out, opposite each other</source>
        <translation>Zellen mit zwei gegenüberliegenden Ausgängen</translation>
    </message>
    <message>
        <source>Cells with three ways out</source>
        <translation>Zellen mit drei Ausgängen</translation>
    </message>
    <message>
        <source>Cells with four ways out</source>
        <translation>Zellen mit vier Ausgängen</translation>
    </message>
    <message>
        <source>Dead ends: cells with one way out</source>
        <translation>Sackgassen: Zellen mit einem Ausgang</translation>
    </message>
    <message>
        <source>Independent loops: the passages that could be shut without cutting anything off</source>
        <translation>Unabhängige Schleifen: die Durchgänge, die sich schließen ließen, ohne etwas abzutrennen</translation>
    </message>
    <message>
        <source>Cells on the solution, the shortest way from the first cell to the last. Where ways tie, each step goes to the lowest-numbered cell: up, left, right, then down</source>
        <translation>Zellen auf dem Lösungsweg, dem kürzesten Weg von der ersten zur letzten Zelle. Bei Gleichstand führt jeder Schritt zur Zelle mit der kleinsten Nummer: oben, links, rechts, dann unten</translation>
    </message>
    <message>
        <source>Cells on the solution with two ways out, at a right angle</source>
        <translation>Zellen auf dem Lösungsweg mit zwei Ausgängen im rechten Winkel</translation>
    </message>
    <message>
        <source>Cells on the solution with two ways out, opposite each other</source>
        <translation>Zellen auf dem Lösungsweg mit zwei gegenüberliegenden Ausgängen</translation>
    </message>
    <message>
        <source>Cells on the solution with three or four ways out</source>
        <translation>Zellen auf dem Lösungsweg mit drei oder vier Ausgängen</translation>
    </message>
    <message>
        <source>a position is two numbers, as in [40, 120]</source>
        <translation>eine Position besteht aus zwei Zahlen, etwa [40, 120]</translation>
    </message>
    <message>
        <source>a colour is written as in &quot;#3b82f6&quot;</source>
        <translation>eine Farbe wird wie &quot;#3b82f6&quot; geschrieben</translation>
    </message>
    <message>
        <source>it takes too long to join everything up; raise the odds of the edges that the graph depends on</source>
        <translation>alles zu verbinden dauert zu lange; erhöhen Sie die Chancen der Kanten, auf die der Graph angewiesen ist</translation>
    </message>
    <message>
        <source>ASP rules need the program &apos;clingo&apos;, which is not installed; on Debian and Ubuntu it is in the package &apos;gringo&apos;</source>
        <translation>ASP-Regeln brauchen das Programm „clingo“, das nicht installiert ist; unter Debian und Ubuntu liegt es im Paket „gringo“</translation>
    </message>
    <message>
        <source>clingo ran out of memory; look for a rule that counts without end, or ask for something smaller</source>
        <translation>clingo ging der Speicher aus; suchen Sie nach einer Regel, die endlos zählt, oder fordern Sie etwas Kleineres an</translation>
    </message>
    <message>
        <source>clingo stopped without an answer: %1</source>
        <translation>clingo endete ohne Antwort: %1</translation>
    </message>
    <message>
        <source>clingo could not tell whether a layout obeys the ASP rules; make them simpler</source>
        <translation>clingo konnte nicht feststellen, ob ein Layout die ASP-Regeln einhält; vereinfachen Sie sie</translation>
    </message>
    <message>
        <source>a program could not be started: %1</source>
        <translation>ein Programm ließ sich nicht starten: %1</translation>
    </message>
    <message>
        <source>#script is not allowed, since it would run a program</source>
        <translation>#script ist nicht erlaubt, da es ein Programm ausführen würde</translation>
    </message>
    <message>
        <source>#include is not allowed; paste the rules in instead</source>
        <translation>#include ist nicht erlaubt; fügen Sie die Regeln direkt ein</translation>
    </message>
    <message>
        <source>a call with @ is not allowed, since it would run code</source>
        <translation>ein Aufruf mit @ ist nicht erlaubt, da er Code ausführen würde</translation>
    </message>
    <message>
        <source>line %1 of the ASP rules: %2</source>
        <translation>Zeile %1 der ASP-Regeln: %2</translation>
    </message>
    <message>
        <source>a layout can have at most %1 regions</source>
        <translation>ein Layout darf höchstens %1 Regionen haben</translation>
    </message>
    <message>
        <source>there is no region &apos;%1&apos;</source>
        <translation>es gibt keine Region „%1“</translation>
    </message>
    <message>
        <source>cell %1 is painted out or masked, so no region can have it</source>
        <translation>Zelle %1 ist ausgespart oder maskiert und kann zu keiner Region gehören</translation>
    </message>
    <message>
        <source>cell %1 is off the grid, which runs from [0, 0] to [%2, %3]</source>
        <translation>Zelle %1 liegt außerhalb des Rasters, das von [0, 0] bis [%2, %3] reicht</translation>
    </message>
    <message>
        <source>cell %1 is off the grid, whose cells run from 0 to %2</source>
        <translation>Zelle %1 liegt außerhalb des Rasters, dessen Zellen von 0 bis %2 reichen</translation>
    </message>
    <message>
        <source>this property needs a name</source>
        <translation>diese Eigenschaft braucht einen Namen</translation>
    </message>
    <message>
        <source>there is already a property called &apos;%1&apos;</source>
        <translation>es gibt schon eine Eigenschaft „%1“</translation>
    </message>
    <message>
        <source>give &apos;%1&apos; either cells or values, not both</source>
        <translation>geben Sie „%1“ entweder cells oder values, nicht beides</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2 values, and needs one for each of the %3 cells</source>
        <translation>„%1“ hat %2 Werte, braucht aber einen für jede der %3 Zellen</translation>
    </message>
    <message>
        <source>%1 is reversed: at least %2 but at most %3; write [%3, %2]</source>
        <translation>%1 ist verkehrt herum angegeben: mindestens %2, aber höchstens %3; schreiben Sie [%3, %2]</translation>
    </message>
    <message>
        <source>this region needs a name</source>
        <translation>diese Region braucht einen Namen</translation>
    </message>
    <message>
        <source>a name cannot have a &apos;/&apos;, which parts a region from those inside it</source>
        <translation>ein Name darf kein „/“ enthalten, denn es trennt eine Region von denen in ihr</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must be allowed at least one cell</source>
        <translation>„%1“ muss mindestens eine Zelle haben dürfen</translation>
    </message>
    <message>
        <source>the size of &apos;%1&apos;</source>
        <translation>die Größe von „%1“</translation>
    </message>
    <message>
        <source>the shape of &apos;%1&apos; has %2 cells, numbered from 0; the most is %3</source>
        <translation>die Form von „%1“ hat %2 Zellen, ab 0 gezählt; erlaubt sind %3</translation>
    </message>
    <message>
        <source>the shape of &apos;%1&apos; has the edge [%2, %3]; an edge joins two different cells, numbered from 0</source>
        <translation>die Form von „%1“ hat die Kante [%2, %3]; eine Kante verbindet zwei verschiedene Zellen, ab 0 gezählt</translation>
    </message>
    <message>
        <source>there is already a region called &apos;%1&apos;</source>
        <translation>es gibt schon eine Region „%1“</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a group, so it holds regions, and neither keys nor a plan</source>
        <translation>„%1“ ist eine Gruppe und enthält daher Regionen, aber weder Schlüssel noch einen Plan</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is linked to itself</source>
        <translation>„%1“ ist mit sich selbst verbunden</translation>
    </message>
    <message>
        <source>a link between groups has no door to lock</source>
        <translation>eine Verbindung zwischen Gruppen hat keine Tür zum Abschließen</translation>
    </message>
    <message>
        <source>no region has the key &apos;%1&apos; that this lock needs</source>
        <translation>keine Region hat den Schlüssel „%1“ für dieses Schloss</translation>
    </message>
    <message>
        <source>this needs two regions, but names &apos;%1&apos; twice</source>
        <translation>hier sind zwei Regionen nötig, doch „%1“ wird zweimal genannt</translation>
    </message>
    <message>
        <source>there is no property &apos;%1&apos;</source>
        <translation>es gibt keine Eigenschaft „%1“</translation>
    </message>
    <message>
        <source>a share lies between 0 and 1; for 60%, write 0.6</source>
        <translation>ein Anteil liegt zwischen 0 und 1; für 60 % schreiben Sie 0.6</translation>
    </message>
    <message>
        <source>the share</source>
        <translation>der Anteil</translation>
    </message>
    <message>
        <source>the range of values</source>
        <translation>der Wertebereich</translation>
    </message>
    <message>
        <source>the length of the border</source>
        <translation>die Länge der Grenze</translation>
    </message>
    <message>
        <source>this constraint needs at least one cell</source>
        <translation>diese Vorgabe braucht mindestens eine Zelle</translation>
    </message>
    <message>
        <source>there is no region number %1 to put in a group</source>
        <translation>es gibt keine Region Nummer %1 zum Gruppieren</translation>
    </message>
    <message>
        <source>there are no regions to lay out here; add one</source>
        <translation>hier gibt es keine Regionen zum Anordnen; fügen Sie eine hinzu</translation>
    </message>
    <message>
        <source>compactness must be from 0 to 1, not %1</source>
        <translation>compactness muss zwischen 0 und 1 liegen, nicht bei %1</translation>
    </message>
    <message>
        <source>there are %1 groups, but only %2 regions to put in them</source>
        <translation>es gibt %1 Gruppen, aber nur %2 Regionen dafür</translation>
    </message>
    <message>
        <source>a cell is a number or [x, y], and a row of cells has &quot;#&quot; for each one that is meant and &quot;.&quot; for the others</source>
        <translation>eine Zelle ist eine Zahl oder [x, y]; in einer Zellenreihe steht &quot;#&quot; für jede gemeinte Zelle und &quot;.&quot; für die übrigen</translation>
    </message>
    <message>
        <source>give this cell as a number: only a grid with a width and a height has rows</source>
        <translation>geben Sie diese Zelle als Zahl an: Nur ein Raster mit Breite und Höhe hat Reihen</translation>
    </message>
    <message>
        <source>a cell is a number or [x, y]</source>
        <translation>eine Zelle ist eine Zahl oder [x, y]</translation>
    </message>
    <message>
        <source>this should be [least, most], as in [3, 6] or [3, null]</source>
        <translation>hier sollte [Minimum, Maximum] stehen, etwa [3, 6] oder [3, null]</translation>
    </message>
    <message>
        <source>an edge of a shape joins two of its cells, as in [0, 1]</source>
        <translation>eine Kante einer Form verbindet zwei ihrer Zellen, etwa [0, 1]</translation>
    </message>
    <message>
        <source>this should be two regions, as in [&quot;hall&quot;, &quot;boss&quot;]</source>
        <translation>hier sollten zwei Regionen stehen, etwa [&quot;hall&quot;, &quot;boss&quot;]</translation>
    </message>
    <message>
        <source>there is no region &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>es gibt keine Region „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>a share is [least, most], as in [0.6, 1]</source>
        <translation>ein Anteil ist [Minimum, Maximum], etwa [0.6, 1]</translation>
    </message>
    <message>
        <source>name the two regions with &quot;between&quot;: [&quot;hall&quot;, &quot;boss&quot;]</source>
        <translation>nennen Sie die beiden Regionen mit &quot;between&quot;: [&quot;hall&quot;, &quot;boss&quot;]</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &apos;%4&apos;</source>
        <translation>%1 muss eine ganze Zahl von %2 bis %3 sein, nicht „%4“</translation>
    </message>
    <message>
        <source>a graph has no %1 to set</source>
        <translation>bei einem Graphen lässt sich %1 nicht einstellen</translation>
    </message>
    <message>
        <source>compactness must be from 0 to 1, not &apos;%1&apos;</source>
        <translation>compactness muss zwischen 0 und 1 liegen, nicht bei „%1“</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; a layout has width, height, compactness and blocks</source>
        <translation>es gibt keine Einstellung „%1“; ein Layout hat width, height, compactness und blocks</translation>
    </message>
    <message>
        <source>fewer of these may be enough to clash</source>
        <translation>für den Konflikt genügen vielleicht schon weniger davon</translation>
    </message>
    <message>
        <source>cell %1 is painted out, but lies off the grid</source>
        <translation>Zelle %1 ist ausgespart, liegt aber außerhalb des Rasters</translation>
    </message>
    <message>
        <source>Search and proof</source>
        <translation>Suche und Beweis</translation>
    </message>
    <message>
        <source>Local search lays the regions out, and a SAT solver takes turns with it on small, tight problems. Each layout is checked against every constraint.</source>
        <translation>Eine lokale Suche ordnet die Regionen an, bei kleinen, engen Problemen im Wechsel mit einem SAT-Solver. Jedes Layout wird gegen alle Vorgaben geprüft.</translation>
    </message>
    <message>
        <source>Tiled map</source>
        <translation>Tiled-Karte</translation>
    </message>
    <message>
        <source>How near the regions are to squares or discs, from 0 to 1</source>
        <translation>Wie sehr die Regionen Quadraten oder Kreisen ähneln, von 0 bis 1</translation>
    </message>
    <message>
        <source>The standard deviation of the regions&apos; sizes, over their mean</source>
        <translation>Die Standardabweichung der Regionsgrößen, geteilt durch ihr Mittel</translation>
    </message>
    <message>
        <source>The fewest steps from start to goal through doors, fetching keys</source>
        <translation>Die wenigsten Schritte vom Start zum Ziel durch Türen, samt Holen der Schlüssel</translation>
    </message>
    <message>
        <source>The mean length of the border of two regions that touch</source>
        <translation>Die mittlere Länge der Grenze zweier benachbarter Regionen</translation>
    </message>
    <message>
        <source>The share of the cells that lie in a region</source>
        <translation>Der Anteil der Zellen, die in einer Region liegen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a size of at least %2, but may be no larger than %3</source>
        <translation>„%1“ braucht mindestens die Größe %2, darf aber nicht größer als %3 sein</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; must touch, and must not</source>
        <translation>„%1“ und „%2“ müssen sich berühren und dürfen es zugleich nicht</translation>
    </message>
    <message>
        <source>the border of &apos;%1&apos; and &apos;%2&apos; must be at least %3 long, and at most %4</source>
        <translation>die Grenze zwischen „%1“ und „%2“ muss mindestens %3 und höchstens %4 lang sein</translation>
    </message>
    <message>
        <source>the regions need at least %1 cells, but the space has only %2</source>
        <translation>die Regionen brauchen mindestens %1 Zellen, doch die Fläche hat nur %2</translation>
    </message>
    <message>
        <source>all %1 cells must be used, but the regions can cover only %2</source>
        <translation>alle %1 Zellen müssen belegt werden, doch die Regionen können nur %2 abdecken</translation>
    </message>
    <message>
        <source>there are too few cells of the right sort for the quota of &apos;%1&apos;</source>
        <translation>für die Quote von „%1“ gibt es zu wenige passende Zellen</translation>
    </message>
    <message>
        <source>the links are not planar: on a flat map, some of them would have to cross</source>
        <translation>die Verbindungen sind nicht planar: Auf einer ebenen Karte müssten sich einige kreuzen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; must touch %2 regions, but at a size of %3 it has room for %4</source>
        <translation>„%1“ muss %2 Regionen berühren, hat bei Größe %3 aber nur Platz für %4</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs borders %2 long in all, but at a size of %3 it has room for %4</source>
        <translation>„%1“ braucht Grenzen der Gesamtlänge %2, hat bei Größe %3 aber nur Platz für %4</translation>
    </message>
    <message>
        <source>the shape of &apos;%1&apos; does not fit this space: %2</source>
        <translation>die Form von „%1“ passt nicht in diese Fläche: %2</translation>
    </message>
    <message>
        <source>an odd number of one-cell regions are linked in a ring, but every ring of cells in this space is even</source>
        <translation>eine ungerade Zahl einzelliger Regionen ist zu einem Ring verbunden, doch jeder Zellenring dieser Fläche hat gerade Länge</translation>
    </message>
    <message>
        <source>every cell must be used, but the space has more separate pieces (%1) than there are regions (%2)</source>
        <translation>jede Zelle muss belegt werden, doch die Fläche hat mehr getrennte Teile (%1), als es Regionen gibt (%2)</translation>
    </message>
    <message>
        <source>no links lead from &apos;%1&apos; to &apos;%2&apos;, so only unused cells could keep them apart; link them, or allow removal or walls</source>
        <translation>keine Verbindungen führen von „%1“ zu „%2“, daher könnten nur unbelegte Zellen sie trennen; verbinden Sie sie oder erlauben Sie unbelegte Zellen oder Wände</translation>
    </message>
    <message>
        <source>cells that must share a region lie in separate pieces of the space</source>
        <translation>Zellen, die zur selben Region gehören müssen, liegen in getrennten Teilen der Fläche</translation>
    </message>
    <message>
        <source>&apos;%1&apos;, with all that is linked to it, is pinned to separate pieces of the space</source>
        <translation>„%1“ ist samt allem damit Verbundenen in getrennten Teilen der Fläche fixiert</translation>
    </message>
    <message>
        <source>&apos;%1&apos;, with all that is linked to it, needs %2 cells in one piece of the space, but can have only %3</source>
        <translation>„%1“ braucht samt allem damit Verbundenen %2 Zellen in einem Teil der Fläche, kann aber nur %3 bekommen</translation>
    </message>
    <message>
        <source>it has a cell with %1 neighbours, and no cell here has more than %2</source>
        <translation>sie hat eine Zelle mit %1 Nachbarn, und hier hat keine mehr als %2</translation>
    </message>
    <message>
        <source>it has a ring of an odd number of cells, and every ring here is even</source>
        <translation>sie hat einen Ring ungerader Länge, und hier ist jeder Ring gerade</translation>
    </message>
    <message>
        <source>no cells here are joined in that way</source>
        <translation>hier sind keine Zellen auf diese Weise verbunden</translation>
    </message>
    <message>
        <source>there is no way to lay out the cells around &apos;%1&apos;</source>
        <translation>die Zellen um „%1“ lassen sich nicht anordnen</translation>
    </message>
    <message>
        <source>there is no way to fit the %1 regions into the %2 cells as asked</source>
        <translation>die %1 Regionen lassen sich nicht wie verlangt in den %2 Zellen unterbringen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are pinned too far apart for regions of these sizes to link them</source>
        <translation>„%1“ und „%2“ sind zu weit voneinander fixiert, als dass Regionen dieser Größen sie verbinden könnten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no way to join its cells into one piece</source>
        <translation>die Zellen von „%1“ lassen sich nicht zu einem Stück verbinden</translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs %2 cells, but is shut in with room for %3</source>
        <translation>„%1“ braucht %2 Zellen, ist aber eingeschlossen und hat nur Platz für %3</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is cut off from &apos;%2&apos;, which it must touch</source>
        <translation>„%1“ muss „%2“ berühren, ist aber davon abgeschnitten</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; cannot both have the same cell</source>
        <translation>„%1“ und „%2“ können nicht dieselbe Zelle haben</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are pinned side by side, but may not touch</source>
        <translation>„%1“ und „%2“ sind nebeneinander fixiert, dürfen sich aber nicht berühren</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is pinned to cells too far apart for a size of %2 to join</source>
        <translation>„%1“ ist an Zellen fixiert, die für die Größe %2 zu weit auseinanderliegen</translation>
    </message>
    <message>
        <source>Optimising</source>
        <translation>Optimierung läuft</translation>
    </message>
    <message>
        <source>a layout was found but failed its check (%1). This is a fault in Oddsmith, not in the file; try another seed</source>
        <translation>ein Layout wurde gefunden, bestand aber die Prüfung nicht (%1). Der Fehler liegt in Oddsmith, nicht in der Datei; versuchen Sie einen anderen Seed</translation>
    </message>
    <message>
        <source>the search gave up without a layout, though one may exist. Try a larger space, wider sizes, fewer pins, &quot;contact&quot;: &quot;walls&quot; or &quot;removal&quot;: true</source>
        <translation>die Suche gab ohne Layout auf, obwohl es eines geben kann. Versuchen Sie eine größere Fläche, weitere Größenbereiche, weniger Pins, &quot;contact&quot;: &quot;walls&quot; oder &quot;removal&quot;: true</translation>
    </message>
    <message>
        <source>the search gave up on grouping the regions, though a way may exist. Try asking less of the groups, or linking the regions that belong together</source>
        <translation>die Suche gab das Gruppieren der Regionen auf, obwohl es möglich sein kann. Verlangen Sie weniger von den Gruppen oder verbinden Sie zusammengehörige Regionen</translation>
    </message>
    <message>
        <source>the search gave up on dividing &apos;%1&apos;, though a way may exist. Try making it larger, or asking less of the regions inside it</source>
        <translation>die Suche gab das Unterteilen von „%1“ auf, obwohl es möglich sein kann. Vergrößern Sie die Region oder verlangen Sie weniger von den Regionen darin</translation>
    </message>
    <message>
        <source>in the last try, %1</source>
        <translation>im letzten Versuch: %1</translation>
    </message>
    <message>
        <source>Searching harder</source>
        <translation>Gründlichere Suche läuft</translation>
    </message>
    <message>
        <source>no layout obeys these rules</source>
        <translation>kein Layout hält diese Regeln ein</translation>
    </message>
    <message>
        <source>no layout obeys these rules and also meets the demands below</source>
        <translation>kein Layout hält diese Regeln ein und erfüllt zugleich die folgenden Forderungen</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>genau %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>groups touch only where they are linked</source>
        <translation>Gruppen berühren sich nur, wo sie verbunden sind</translation>
    </message>
    <message>
        <source>regions touch only where they are linked</source>
        <translation>Regionen berühren sich nur, wo sie verbunden sind</translation>
    </message>
    <message>
        <source>the regions inside &apos;%1&apos; touch only where they are linked</source>
        <translation>die Regionen in „%1“ berühren sich nur, wo sie verbunden sind</translation>
    </message>
    <message>
        <source>every region is in a group</source>
        <translation>jede Region gehört zu einer Gruppe</translation>
    </message>
    <message>
        <source>every cell is used</source>
        <translation>jede Zelle ist belegt</translation>
    </message>
    <message>
        <source>every cell of &apos;%1&apos; is used</source>
        <translation>jede Zelle von „%1“ ist belegt</translation>
    </message>
    <message>
        <source>region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>regions</source>
        <translation>Regionen</translation>
    </message>
    <message>
        <source>block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has %2</source>
        <translation>„%1“ hat %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has its shape of %2 %3</source>
        <translation>„%1“ hat die vorgegebene Form (%2 %3)</translation>
    </message>
    <message>
        <source>the regions inside &apos;%1&apos; take up %2</source>
        <translation>die Regionen in „%1“ belegen %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; touches &apos;%2&apos;</source>
        <translation>„%1“ berührt „%2“</translation>
    </message>
    <message>
        <source>cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>cells %1</source>
        <translation>Zellen %1</translation>
    </message>
    <message>
        <source>the border of every link has a length of %1</source>
        <translation>die Grenze jeder Verbindung hat eine Länge von %1</translation>
    </message>
    <message>
        <source>the border of &apos;%1&apos; and &apos;%2&apos; has a length of %3</source>
        <translation>die Grenze zwischen „%1“ und „%2“ hat eine Länge von %3</translation>
    </message>
    <message>
        <source>%1 of &apos;%2&apos; is %3</source>
        <translation>%1 von „%2“ sind %3</translation>
    </message>
    <message>
        <source>%1 of &apos;%2&apos; has a %3 of %4</source>
        <translation>%1 von „%2“ haben für %3 einen Wert von %4</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is exactly %2</source>
        <translation>„%1“ umfasst genau %2</translation>
    </message>
    <message>
        <source>one group has %1</source>
        <translation>eine Gruppe enthält %1</translation>
    </message>
    <message>
        <source>one region has %1</source>
        <translation>eine Region enthält %1</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not touch &apos;%2&apos;</source>
        <translation>„%1“ berührt „%2“ nicht</translation>
    </message>
    <message>
        <source>%1 cells cannot make %2 blocks; ask for 1 to %1</source>
        <translation>%1 Zellen ergeben keine %2 Blöcke; wählen Sie 1 bis %1</translation>
    </message>
    <message>
        <source>the space is in %1 pieces, so it needs at least %1 blocks, not %2</source>
        <translation>die Fläche besteht aus %1 Teilen und braucht daher mindestens %1 Blöcke, nicht %2</translation>
    </message>
    <message>
        <source>expected %1 here</source>
        <translation>hier wird %1 erwartet</translation>
    </message>
    <message>
        <source>the graph is not closed: a } is missing</source>
        <translation>der Graph ist nicht abgeschlossen: Es fehlt eine }</translation>
    </message>
    <message>
        <source>expected a name here</source>
        <translation>hier wird ein Name erwartet</translation>
    </message>
    <message>
        <source>this comment is never closed</source>
        <translation>dieser Kommentar wird nie geschlossen</translation>
    </message>
    <message>
        <source>this quotation is never closed</source>
        <translation>dieses Anführungszeichen wird nie geschlossen</translation>
    </message>
    <message>
        <source>this &lt; is never closed</source>
        <translation>dieses &lt; wird nie geschlossen</translation>
    </message>
    <message>
        <source>this is not a graph in GraphML, DOT or JSON</source>
        <translation>das ist kein Graph in GraphML, DOT oder JSON</translation>
    </message>
    <message>
        <source>there is more after the end of the graph</source>
        <translation>nach dem Ende des Graphen folgt noch etwas</translation>
    </message>
    <message>
        <source>subgraphs are nested more than %1 deep</source>
        <translation>Teilgraphen sind mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>a position needs two numbers, x and y</source>
        <translation>eine Position braucht zwei Zahlen, x und y</translation>
    </message>
    <message>
        <source>this is not well-formed XML: %1</source>
        <translation>das ist kein wohlgeformtes XML: %1</translation>
    </message>
    <message>
        <source>this is XML, but not GraphML</source>
        <translation>das ist XML, aber kein GraphML</translation>
    </message>
    <message>
        <source>a space cannot have hyperedges; use edges</source>
        <translation>eine Fläche darf keine Hyperkanten haben; verwenden Sie Kanten</translation>
    </message>
    <message>
        <source>this element has no %1</source>
        <translation>diesem Element fehlt %1</translation>
    </message>
    <message>
        <source>there is no node called %1</source>
        <translation>es gibt keinen Knoten namens %1</translation>
    </message>
    <message>
        <source>a position must be a number, not “%1”</source>
        <translation>eine Position muss eine Zahl sein, nicht „%1“</translation>
    </message>
    <message>
        <source>there is already a node called %1</source>
        <translation>es gibt schon einen Knoten namens %1</translation>
    </message>
    <message>
        <source>this graph has more than the limit of %1 nodes</source>
        <translation>dieser Graph hat mehr als die erlaubten %1 Knoten</translation>
    </message>
    <message>
        <source>this graph has more than the limit of %1 edges</source>
        <translation>dieser Graph hat mehr als die erlaubten %1 Kanten</translation>
    </message>
    <message>
        <source>this file is empty</source>
        <translation>diese Datei ist leer</translation>
    </message>
    <message>
        <source>this graph has no nodes</source>
        <translation>dieser Graph hat keine Knoten</translation>
    </message>
    <message>
        <source>an edge is a pair of nodes, or has a source and a target</source>
        <translation>eine Kante ist ein Knotenpaar oder hat source und target</translation>
    </message>
    <message>
        <source>a graph in JSON needs a list of edges or links</source>
        <translation>ein Graph in JSON braucht eine Liste edges oder links</translation>
    </message>
    <message>
        <source>a grid needs a width and a height of at least 1, or a mask</source>
        <translation>ein Raster braucht eine Breite und Höhe von mindestens 1 oder eine Maske</translation>
    </message>
    <message>
        <source>a grid of %1 by %2 is too large: give it a width and a height of at most %3, and at most %4 cells</source>
        <translation>ein Raster von %1 × %2 ist zu groß: Breite und Höhe dürfen höchstens %3 betragen, bei höchstens %4 Zellen</translation>
    </message>
    <message>
        <source>relax must be from 0 to %1, not %2</source>
        <translation>relax muss zwischen 0 und %1 liegen, nicht bei %2</translation>
    </message>
    <message>
        <source>a graph space needs a file: GraphML, DOT or JSON</source>
        <translation>eine Fläche vom Typ Graph braucht eine Datei: GraphML, DOT oder JSON</translation>
    </message>
    <message>
        <source>cell %1 is painted out, but the space has only cells 0 to %2</source>
        <translation>Zelle %1 ist ausgespart, doch die Fläche hat nur die Zellen 0 bis %2</translation>
    </message>
    <message>
        <source>every cell is painted out</source>
        <translation>alle Zellen sind ausgespart</translation>
    </message>
    <message>
        <source>no cell is left: a mask keeps only its light, opaque parts</source>
        <translation>keine Zelle bleibt übrig: Eine Maske behält nur ihre hellen, deckenden Teile</translation>
    </message>
    <message>
        <source>a player cannot get from &apos;%1&apos; to &apos;%2&apos;: the key &apos;%3&apos; cannot be fetched before this lock</source>
        <translation>man gelangt nicht von „%1“ zu „%2“: Der Schlüssel „%3“ lässt sich nicht vor diesem Schloss holen</translation>
    </message>
    <message>
        <source>no links lead from &apos;%1&apos; to &apos;%2&apos;</source>
        <translation>keine Verbindungen führen von „%1“ zu „%2“</translation>
    </message>
    <message>
        <source>&apos;%1&apos; and &apos;%2&apos; are linked already; only the first link gets a door</source>
        <translation>„%1“ und „%2“ sind schon verbunden; nur die erste Verbindung erhält eine Tür</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ignored; is it a slip for &quot;%2&quot;?</source>
        <translation>&quot;%1&quot; wird ignoriert; ist &quot;%2&quot; gemeint?</translation>
    </message>
    <message>
        <source>the start or the goal is not in its room</source>
        <translation>Start oder Ziel liegt nicht im zugehörigen Raum</translation>
    </message>
    <message>
        <source>no player can come to the %1 in room %2</source>
        <translation>das Objekt „%1“ in Raum %2 ist unerreichbar</translation>
    </message>
    <message>
        <source>a wall is open at (%1, %2)</source>
        <translation>bei (%1, %2) ist eine Wand offen</translation>
    </message>
    <message>
        <source>no player can come to room %1</source>
        <translation>Raum %1 ist unerreichbar</translation>
    </message>
    <message>
        <source>the map leads from room %1 to room %2 where the mission does not</source>
        <translation>die Karte führt von Raum %1 zu Raum %2, die Mission aber nicht</translation>
    </message>
    <message>
        <source>LDtk has only square tiles, and these are %1 by %2; save the level as .tmx</source>
        <translation>LDtk kennt nur quadratische Kacheln, diese messen %1 × %2; speichern Sie das Level als .tmx</translation>
    </message>
    <message>
        <source>this is a width and a height, as in [8, 7]</source>
        <translation>hier stehen Breite und Höhe, etwa [8, 7]</translation>
    </message>
    <message>
        <source>roughness must be from 0 to 1</source>
        <translation>roughness muss zwischen 0 und 1 liegen</translation>
    </message>
    <message>
        <source>a door is two cells</source>
        <translation>eine Tür besteht aus zwei Zellen</translation>
    </message>
    <message>
        <source>%1 must be a whole number from 1 to %2, not &apos;%3&apos;</source>
        <translation>%1 muss eine ganze Zahl von 1 bis %2 sein, nicht „%3“</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; a level has cell_width, cell_height, and the settings of its stages and styles, as in layout.width</source>
        <translation>es gibt keine Einstellung „%1“; ein Level hat cell_width, cell_height und die Einstellungen seiner Stufen und Stile, etwa layout.width</translation>
    </message>
    <message>
        <source>The steps from start to goal, fetching the nearest key until the way is open</source>
        <translation>Die Schritte vom Start zum Ziel, wenn man stets den nächsten Schlüssel holt, bis der Weg frei ist</translation>
    </message>
    <message>
        <source>The part of those steps that cross a tile a second time</source>
        <translation>Der Anteil dieser Schritte, die eine Kachel ein zweites Mal betreten</translation>
    </message>
    <message>
        <source>How many rooms there are</source>
        <translation>Die Zahl der Räume</translation>
    </message>
    <message>
        <source>How many locked doors there are</source>
        <translation>Die Zahl der verschlossenen Türen</translation>
    </message>
    <message>
        <source>How many keys there are</source>
        <translation>Die Zahl der Schlüssel</translation>
    </message>
    <message>
        <source>How many people and things the cast has put in the rooms</source>
        <translation>Wie viele Figuren und Dinge die Besetzung in die Räume gesetzt hat</translation>
    </message>
    <message>
        <source>The tiles that can be walked on</source>
        <translation>Die begehbaren Kacheln</translation>
    </message>
    <message>
        <source>How many attempts of the %1 stage were thrown away</source>
        <translation>Wie viele Versuche der Stufe %1 verworfen wurden</translation>
    </message>
    <message>
        <source>A chain of generators</source>
        <translation>Eine Kette von Generatoren</translation>
    </message>
    <message>
        <source>A mission is laid out, tiled and peopled. A checker plays each map to its goal, and proves that no lock can be walked around.</source>
        <translation>Eine Mission wird angeordnet, gekachelt und bevölkert. Ein Prüfer spielt jede Karte bis zum Ziel und beweist, dass sich kein Schloss umgehen lässt.</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>Tiled map as JSON</source>
        <translation>Tiled-Karte als JSON</translation>
    </message>
    <message>
        <source>LDtk project</source>
        <translation>LDtk-Projekt</translation>
    </message>
    <message>
        <source>a lock has no key that a player can come to</source>
        <translation>ein Schloss hat keinen erreichbaren Schlüssel</translation>
    </message>
    <message>
        <source>it has %1 nodes, and a level has from 1 to %2 rooms</source>
        <translation>sie hat %1 Knoten, ein Level hat aber 1 bis %2 Räume</translation>
    </message>
    <message>
        <source>it has a node &apos;%1&apos;, which is not a terminal symbol of the grammar</source>
        <translation>sie hat einen Knoten „%1“, der kein Terminalsymbol der Grammatik ist</translation>
    </message>
    <message>
        <source>the edge from %1 to %2 lacks a node</source>
        <translation>der Kante von %1 zu %2 fehlt ein Knoten</translation>
    </message>
    <message>
        <source>it needs a node whose symbol has the role start, and one with the role goal</source>
        <translation>sie braucht einen Knoten, dessen Symbol die Rolle start hat, und einen mit der Rolle goal</translation>
    </message>
    <message>
        <source>no player can come to its node &apos;%1&apos;</source>
        <translation>ihr Knoten „%1“ ist unerreichbar</translation>
    </message>
    <message>
        <source>its rooms could not be filled</source>
        <translation>die Räume ließen sich nicht füllen</translation>
    </message>
    <message>
        <source>that was the last of %1 attempts, which all failed</source>
        <translation>das war der letzte von %1 Versuchen, die alle scheiterten</translation>
    </message>
    <message>
        <source>it does not meet &apos;%1&apos;</source>
        <translation>sie erfüllt „%1“ nicht</translation>
    </message>
    <message>
        <source>the mission makes no level: %1</source>
        <translation>die Mission ergibt kein Level: %1</translation>
    </message>
    <message>
        <source>it could not be laid out</source>
        <translation>sie ließ sich nicht anordnen</translation>
    </message>
    <message>
        <source>the checker refuses the map: %1</source>
        <translation>der Prüfer lehnt die Karte ab: %1</translation>
    </message>
    <message>
        <source>%1 inhabitants do not fit in a room with %2 free tiles</source>
        <translation>%1 Bewohner passen nicht in einen Raum mit %2 freien Kacheln</translation>
    </message>
    <message>
        <source>it is missing; list a .tsx file under &quot;tilesets&quot;</source>
        <translation>die Angabe fehlt; tragen Sie unter &quot;tilesets&quot; eine .tsx-Datei ein</translation>
    </message>
    <message>
        <source>it is missing; name its file</source>
        <translation>die Angabe fehlt; nennen Sie die Datei</translation>
    </message>
    <message>
        <source>it is circular: %1</source>
        <translation>der Verweis ist zirkulär: %1</translation>
    </message>
    <message>
        <source>a cell of %1 by %2 tiles with walls of %3 by %4 leaves less than 3 by 3 for a room</source>
        <translation>eine Zelle von %1 × %2 Kacheln mit Wänden von %3 × %4 lässt weniger als 3 × 3 für einen Raum</translation>
    </message>
    <message>
        <source>this must be a mission grammar</source>
        <translation>das muss eine Missionsgrammatik sein</translation>
    </message>
    <message>
        <source>this must be a layout on a square grid</source>
        <translation>das muss ein Layout auf einem Quadratraster sein</translation>
    </message>
    <message>
        <source>the mission grammar has no symbol &apos;%1&apos;, so this region is not used</source>
        <translation>die Missionsgrammatik hat kein Symbol „%1“, daher bleibt diese Region ungenutzt</translation>
    </message>
    <message>
        <source>this must be a generator in English</source>
        <translation>das muss ein Englisch-Generator sein</translation>
    </message>
    <message>
        <source>the symbol &apos;%1&apos; has no room style</source>
        <translation>das Symbol „%1“ hat keinen Raumstil</translation>
    </message>
    <message>
        <source>the symbol &apos;%1&apos; has no room style: there is none called &apos;%2&apos;</source>
        <translation>das Symbol „%1“ hat keinen Raumstil: Es gibt keinen namens „%2“</translation>
    </message>
    <message>
        <source>the %1 needs tiles of the class &apos;%2&apos;; did you mean &apos;%3&apos;?</source>
        <translation>das Element „%1“ braucht Kacheln der Klasse „%2“; meinten Sie „%3“?</translation>
    </message>
    <message>
        <source>the %1 needs tiles of the class &apos;%2&apos;, or a Wang set of that name, and the tilesets have none</source>
        <translation>das Element „%1“ braucht Kacheln der Klasse „%2“ oder ein Wang-Set dieses Namens, doch die Kachelsätze haben nichts davon</translation>
    </message>
    <message>
        <source>the %1 has the tiles &apos;%2&apos;, whose property walkable must then be %3</source>
        <translation>das Element „%1“ hat die Kacheln „%2“, deren Eigenschaft walkable daher %3 sein muss</translation>
    </message>
    <message>
        <source>the symbol &apos;%1&apos; has no room style; list it under &quot;rooms&quot;, or give &quot;*&quot; a style</source>
        <translation>das Symbol „%1“ hat keinen Raumstil; tragen Sie es unter &quot;rooms&quot; ein oder geben Sie &quot;*&quot; einen Stil</translation>
    </message>
    <message>
        <source>the mission grammar has no symbol &apos;%1&apos;</source>
        <translation>die Missionsgrammatik hat kein Symbol „%1“</translation>
    </message>
    <message>
        <source>%1 must be a number from 0 to a million, not &apos;%2&apos;</source>
        <translation>%1 muss eine Zahl von 0 bis zu einer Million sein, nicht „%2“</translation>
    </message>
    <message>
        <source>it draws no maze that fits in %1 by %2 cells; give it the params width and height, or size</source>
        <translation>das Programm zeichnet kein Labyrinth, das in %1 × %2 Zellen passt; geben Sie ihm die Parameter width und height oder size</translation>
    </message>
    <message>
        <source>a level&apos;s tiles must be Tiled&apos;s, on an orthogonal grid</source>
        <translation>die Kacheln eines Levels müssen Tiled-Kacheln auf einem orthogonalen Raster sein</translation>
    </message>
    <message>
        <source>it has %1 rooms for %2 nodes</source>
        <translation>es gibt %1 Räume für %2 Knoten</translation>
    </message>
    <message>
        <source>room %1 has no cells of its own</source>
        <translation>Raum %1 hat keine eigenen Zellen</translation>
    </message>
    <message>
        <source>it has no door between rooms %1 and %2</source>
        <translation>zwischen den Räumen %1 und %2 fehlt eine Tür</translation>
    </message>
    <message>
        <source>what is frozen does not fit: %1; thaw it</source>
        <translation>das Eingefrorene passt nicht: %1; tauen Sie es auf</translation>
    </message>
    <message>
        <source>the stage before it is not frozen</source>
        <translation>die Stufe davor ist nicht eingefroren</translation>
    </message>
    <message>
        <source>the map would be %1 by %2 tiles, and the limit is %3 a side</source>
        <translation>die Karte hätte %1 × %2 Kacheln, erlaubt sind %3 je Seite</translation>
    </message>
    <message>
        <source>the example has no tile that can be walked on</source>
        <translation>das Beispiel hat keine begehbare Kachel</translation>
    </message>
    <message>
        <source>a room style must be a tile generator, or a logic program that draws a maze</source>
        <translation>ein Raumstil muss ein Kachelgenerator sein oder ein Logikprogramm, das ein Labyrinth zeichnet</translation>
    </message>
    <message>
        <source>the style &apos;%1&apos; cannot fill a room &apos;%2&apos; of %3 by %4 tiles: %5</source>
        <translation>der Stil „%1“ kann einen Raum „%2“ von %3 × %4 Kacheln nicht füllen: %5</translation>
    </message>
    <message>
        <source>its doors and its floor were not all joined</source>
        <translation>Türen und Boden waren nicht durchgehend verbunden</translation>
    </message>
    <message>
        <source>hardly any floor was left</source>
        <translation>es blieb kaum Boden übrig</translation>
    </message>
    <message>
        <source>in the %1 stage: %2</source>
        <translation>in der Stufe %1: %2</translation>
    </message>
    <message>
        <source>it is here</source>
        <translation>hier ist die Stelle</translation>
    </message>
    <message>
        <source>impossible evidence: %1</source>
        <translation>unmögliche Evidenz: %1</translation>
    </message>
    <message>
        <source>fewer of these may clash too; the search for them ran out of budget</source>
        <translation>vielleicht widersprechen sich schon weniger davon; das Budget für die Suche ist erschöpft</translation>
    </message>
    <message>
        <source>%1 must not hold</source>
        <translation>%1 darf nicht gelten</translation>
    </message>
    <message>
        <source>%1 must hold</source>
        <translation>%1 muss gelten</translation>
    </message>
    <message>
        <source>%1 must hold and %2 must not</source>
        <translation>%1 muss gelten und %2 darf nicht gelten</translation>
    </message>
    <message>
        <source>other evidence on this line</source>
        <translation>anderer Evidenz in dieser Zeile</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>lines %1</source>
        <translation>den Zeilen %1</translation>
    </message>
    <message>
        <source>%1, which clashes with %2</source>
        <translation>%1, im Widerspruch zu %2</translation>
    </message>
    <message>
        <source>%1, but no world allows that at once</source>
        <translation>%1, doch keine Welt erlaubt das zugleich</translation>
    </message>
    <message>
        <source>%1, but it has no proof in any world</source>
        <translation>%1, ist aber in keiner Welt beweisbar</translation>
    </message>
    <message>
        <source>%1, but it holds in every world</source>
        <translation>%1, gilt aber in jeder Welt</translation>
    </message>
    <message>
        <source>%1, but no world allows that</source>
        <translation>%1, doch keine Welt erlaubt das</translation>
    </message>
    <message>
        <source>%1, but its probability is 0</source>
        <translation>%1, doch die Wahrscheinlichkeit dafür ist 0</translation>
    </message>
    <message>
        <source>a probability here is 0, so that outcome never comes up</source>
        <translation>eine Wahrscheinlichkeit ist hier 0, dieses Ergebnis tritt also nie ein</translation>
    </message>
    <message>
        <source>the probability here is 1, so this toss never fails</source>
        <translation>die Wahrscheinlichkeit ist hier 1, dieser Wurf scheitert also nie</translation>
    </message>
    <message>
        <source>these alternatives add up to 1, so one of them always comes up</source>
        <translation>diese Alternativen ergeben zusammen 1, eine davon tritt also immer ein</translation>
    </message>
    <message>
        <source>the search could not meet this together with the rest</source>
        <translation>die Suche konnte dies nicht zusammen mit dem Rest erfüllen</translation>
    </message>
    <message>
        <source>Finding the lines that clash</source>
        <translation>Widersprüchliche Zeilen werden gesucht</translation>
    </message>
    <message>
        <source>“%1” is not an atom; write one such as open(1,2)</source>
        <translation>„%1“ ist kein Atom; schreiben Sie eines wie open(1,2)</translation>
    </message>
    <message>
        <source>built in</source>
        <translation>eingebaut</translation>
    </message>
    <message>
        <source>built in, and false</source>
        <translation>eingebaut und falsch</translation>
    </message>
    <message>
        <source>what it denies does not hold</source>
        <translation>das Verneinte gilt nicht</translation>
    </message>
    <message>
        <source>what it denies holds</source>
        <translation>das Verneinte gilt</translation>
    </message>
    <message>
        <source>there is 1 answer</source>
        <translation>es gibt 1 Antwort</translation>
    </message>
    <message>
        <source>there are %1 answers</source>
        <translation>es gibt %1 Antworten</translation>
    </message>
    <message>
        <source>by its parts</source>
        <translation>durch seine Teile</translation>
    </message>
    <message>
        <source>by a rule</source>
        <translation>durch eine Regel</translation>
    </message>
    <message>
        <source>a fact</source>
        <translation>ein Fakt</translation>
    </message>
    <message>
        <source>in %1 steps</source>
        <translation>in %1 Schritten</translation>
    </message>
    <message>
        <source>no fact or rule gives it</source>
        <translation>folgt aus keinem Fakt und keiner Regel</translation>
    </message>
    <message>
        <source>leads back in a circle</source>
        <translation>führt im Kreis</translation>
    </message>
    <message>
        <source>holds in no world</source>
        <translation>gilt in keiner Welt</translation>
    </message>
    <message>
        <source>cut off: every way in is shut</source>
        <translation>abgeschnitten: Jeder Zugang ist zu</translation>
    </message>
    <message>
        <source>does not hold</source>
        <translation>gilt nicht</translation>
    </message>
    <message>
        <source>more ways fail</source>
        <translation>weitere Wege scheitern</translation>
    </message>
    <message>
        <source>%1, as above</source>
        <translation>%1, wie oben</translation>
    </message>
    <message>
        <source>%1 …</source>
        <translation>%1 …</translation>
    </message>
    <message>
        <source>won its toss, as line %1 demands</source>
        <translation>gewann den Wurf, wie Zeile %1 verlangt</translation>
    </message>
    <message>
        <source>lost its toss, as line %1 demands</source>
        <translation>verlor den Wurf, wie Zeile %1 verlangt</translation>
    </message>
    <message>
        <source>lost a toss of probability %1</source>
        <translation>verlor einen Wurf mit Wahrscheinlichkeit %1</translation>
    </message>
    <message>
        <source>won a toss of probability %1</source>
        <translation>gewann einen Wurf mit Wahrscheinlichkeit %1</translation>
    </message>
    <message>
        <source>%1, to %2</source>
        <translation>%1, zugunsten von %2</translation>
    </message>
    <message>
        <source>%1 (outside the sample, so the likeliest outcome is taken)</source>
        <translation>%1 (außerhalb der Probe, daher gilt das wahrscheinlichste Ergebnis)</translation>
    </message>
    <message>
        <source>this whole number is too large; use a float, such as 2.0</source>
        <translation>diese ganze Zahl ist zu groß; verwenden Sie eine Gleitkommazahl wie 2.0</translation>
    </message>
    <message>
        <source>a whole number is needed here, not %1</source>
        <translation>hier ist eine ganze Zahl nötig, nicht %1</translation>
    </message>
    <message>
        <source>this divides by zero</source>
        <translation>hier wird durch null geteilt</translation>
    </message>
    <message>
        <source>this expression nests more than %1 deep</source>
        <translation>dieser Ausdruck ist mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>%1 has no value for these numbers</source>
        <translation>%1 hat für diese Zahlen keinen Wert</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>%1 is not an arithmetic function</source>
        <translation>%1 ist keine arithmetische Funktion</translation>
    </message>
    <message>
        <source>decision facts are not supported</source>
        <translation>Entscheidungsfakten werden nicht unterstützt</translation>
    </message>
    <message>
        <source>a probability lies between 0 and 1, but this is %1</source>
        <translation>eine Wahrscheinlichkeit liegt zwischen 0 und 1, diese ist aber %1</translation>
    </message>
    <message>
        <source>%1; a probability must be a number, and continuous distributions are not supported</source>
        <translation>%1; eine Wahrscheinlichkeit muss eine Zahl sein, und stetige Verteilungen werden nicht unterstützt</translation>
    </message>
    <message>
        <source>these alternatives add up to %1, but they share a probability of 1; lower them by %2 in all</source>
        <translation>diese Alternativen ergeben zusammen %1, teilen sich aber die Wahrscheinlichkeit 1; senken Sie sie um insgesamt %2</translation>
    </message>
    <message>
        <source>a whole number is needed here, not %1; use round(X), or divide with //</source>
        <translation>hier ist eine ganze Zahl nötig, nicht %1; verwenden Sie round(X) oder teilen Sie mit //</translation>
    </message>
    <message>
        <source>a list is needed here, not %1</source>
        <translation>hier ist eine Liste nötig, nicht %1</translation>
    </message>
    <message>
        <source>a term may have at most %1 free variables</source>
        <translation>ein Term darf höchstens %1 freie Variablen haben</translation>
    </message>
    <message>
        <source>a list may be made with at most %1 items</source>
        <translation>eine Liste lässt sich mit höchstens %1 Elementen erzeugen</translation>
    </message>
    <message>
        <source>a weight is a number from 0 up, not %1</source>
        <translation>ein Gewicht ist eine Zahl ab 0, nicht %1</translation>
    </message>
    <message>
        <source>there are %1 weights for %2 values</source>
        <translation>es gibt %1 Gewichte für %2 Werte</translation>
    </message>
    <message>
        <source>%1 is not a goal</source>
        <translation>%1 ist kein Ziel</translation>
    </message>
    <message>
        <source>the cut is not supported, since a world has no first solution; use \+, or cut/1 of the library</source>
        <translation>der Cut wird nicht unterstützt, da eine Welt keine erste Lösung hat; verwenden Sie \+ oder cut/1 aus der Bibliothek</translation>
    </message>
    <message>
        <source>this needs all the answers of %1, but they depend on it in turn</source>
        <translation>dies braucht alle Antworten von %1, die aber ihrerseits davon abhängen</translation>
    </message>
    <message>
        <source>%1 depends on its own negation, so a world cannot say whether it holds</source>
        <translation>%1 hängt von der eigenen Negation ab, daher kann eine Welt nicht sagen, ob es gilt</translation>
    </message>
    <message>
        <source>this gives a list, which %1 can never be</source>
        <translation>dies ergibt eine Liste, was %1 nie sein kann</translation>
    </message>
    <message>
        <source>%1 uncertain answers make too many different lists (%2 is the most); to count them, use count/2 or count_between/3</source>
        <translation>%1 unsichere Antworten ergeben zu viele verschiedene Listen (erlaubt sind %2); zum Zählen verwenden Sie count/2 oder count_between/3</translation>
    </message>
    <message>
        <source>scopes are not supported</source>
        <translation>Scopes werden nicht unterstützt</translation>
    </message>
    <message>
        <source>databases are not supported; write the rows as facts and consult them</source>
        <translation>Datenbanken werden nicht unterstützt; schreiben Sie die Zeilen als Fakten und laden Sie sie mit consult</translation>
    </message>
    <message>
        <source>Python externs are not supported</source>
        <translation>externe Python-Funktionen werden nicht unterstützt</translation>
    </message>
    <message>
        <source>continuous distributions are not supported</source>
        <translation>stetige Verteilungen werden nicht unterstützt</translation>
    </message>
    <message>
        <source>the database of clauses cannot change while a program runs</source>
        <translation>die Klauseldatenbank kann sich nicht ändern, während ein Programm läuft</translation>
    </message>
    <message>
        <source>use findall/3 or all/3, and sort/2</source>
        <translation>verwenden Sie findall/3 oder all/3 und sort/2</translation>
    </message>
    <message>
        <source>chance comes from facts such as 0.5::heads, or from select_uniform/4</source>
        <translation>Zufall entsteht durch Fakten wie 0.5::heads oder durch select_uniform/4</translation>
    </message>
    <message>
        <source>write it as a fact of its own, with no :- before it</source>
        <translation>schreiben Sie es als eigenen Fakt, ohne :- davor</translation>
    </message>
    <message>
        <source>new operators are not supported</source>
        <translation>neue Operatoren werden nicht unterstützt</translation>
    </message>
    <message>
        <source>files are loaded by a directive on a line of its own, starting with :-</source>
        <translation>Dateien lädt eine Direktive in einer eigenen Zeile, die mit :- beginnt</translation>
    </message>
    <message>
        <source>a variable</source>
        <translation>eine Variable</translation>
    </message>
    <message>
        <source>%1 is not defined; did you mean %2/%3, with another number of arguments?</source>
        <translation>%1 ist nicht definiert; meinten Sie %2/%3 mit anderer Argumentzahl?</translation>
    </message>
    <message>
        <source>%1 is not defined: %2</source>
        <translation>%1 ist nicht definiert: %2</translation>
    </message>
    <message>
        <source>%1 is not defined; did you mean %2?</source>
        <translation>%1 ist nicht definiert; meinten Sie %2?</translation>
    </message>
    <message>
        <source>%1 is not defined; give it a fact or a rule</source>
        <translation>%1 ist nicht definiert; schreiben Sie einen Fakt oder eine Regel dafür</translation>
    </message>
    <message>
        <source>%1 has no value here; bind it with an earlier goal</source>
        <translation>%1 hat hier keinen Wert; binden Sie die Variable in einem früheren Ziel</translation>
    </message>
    <message>
        <source>%1 is still free when this choice is made; give it its values in the body, as in :- cell(%1)</source>
        <translation>%1 ist bei dieser Wahl noch frei; geben Sie der Variablen ihre Werte im Rumpf, etwa :- cell(%1)</translation>
    </message>
    <message>
        <source>it is called from here as %1</source>
        <translation>es wird von hier als %1 aufgerufen</translation>
    </message>
    <message>
        <source>nothing stops this recursion, so grounding it would never end; add a goal that bounds %1</source>
        <translation>nichts beendet diese Rekursion, ihr Grounding liefe also endlos; ergänzen Sie ein Ziel, das %1 begrenzt</translation>
    </message>
    <message>
        <source>grounding this does not end, or makes too much to hold; bound the recursion, as with N &lt; 100, or ask for fewer atoms</source>
        <translation>das Grounding endet hier nicht oder erzeugt zu viel; begrenzen Sie die Rekursion, etwa mit N &lt; 100, oder fragen Sie nach weniger Atomen</translation>
    </message>
    <message>
        <source>%1 cannot be the name of a term</source>
        <translation>%1 kann nicht der Name eines Terms sein</translation>
    </message>
    <message>
        <source>%1 is not a pair Key-Value</source>
        <translation>%1 ist kein Paar Key-Value</translation>
    </message>
    <message>
        <source>Independent choices</source>
        <translation>Unabhängige Entscheidungen</translation>
    </message>
    <message>
        <source>No evidence ties the choices together, so each is simply drawn.</source>
        <translation>Keine Evidenz verknüpft die Entscheidungen, daher wird jede einfach gezogen.</translation>
    </message>
    <message>
        <source>Frontier diagram</source>
        <translation>Frontier-Diagramm</translation>
    </message>
    <message>
        <source>The evidence is about reachability. It is compiled by frontier states into a decision diagram of %1 nodes.</source>
        <translation>Die Evidenz betrifft Erreichbarkeit. Sie wird über Frontier-Zustände zu einem Entscheidungsdiagramm mit %1 Knoten kompiliert.</translation>
    </message>
    <message>
        <source>Decision diagram</source>
        <translation>Entscheidungsdiagramm</translation>
    </message>
    <message>
        <source>The evidence is compiled into a decision diagram of %1 nodes.</source>
        <translation>Die Evidenz wird zu einem Entscheidungsdiagramm mit %1 Knoten kompiliert.</translation>
    </message>
    <message>
        <source>Working out probabilities</source>
        <translation>Wahrscheinlichkeiten werden berechnet</translation>
    </message>
    <message>
        <source>Compiling</source>
        <translation>Wird kompiliert</translation>
    </message>
    <message>
        <source>the most probable world needs a diagram of the evidence, and none fits; try a smaller level</source>
        <translation>die wahrscheinlichste Welt braucht ein Diagramm der Evidenz, doch es wäre zu groß; versuchen Sie ein kleineres Level</translation>
    </message>
    <message>
        <source>Starting Markov chains</source>
        <translation>Markow-Ketten werden gestartet</translation>
    </message>
    <message>
        <source>Nothing exact fits. Every sample meets the evidence, but its odds are only near the true ones: %1.</source>
        <translation>Kein exaktes Verfahren passt. Jede Probe erfüllt die Evidenz, doch die Chancen sind nur angenähert: %1.</translation>
    </message>
    <message>
        <source>the Markov chains mix poorly (%1), so some levels come up too often; loosen the evidence or make the level smaller</source>
        <translation>die Markow-Ketten mischen schlecht (%1), daher kommen manche Level zu oft vor; lockern Sie die Evidenz oder verkleinern Sie das Level</translation>
    </message>
    <message>
        <source>Estimating probabilities</source>
        <translation>Wahrscheinlichkeiten werden geschätzt</translation>
    </message>
    <message>
        <source>these probabilities are estimates from Markov chains: %1</source>
        <translation>diese Wahrscheinlichkeiten sind Schätzungen aus Markow-Ketten: %1</translation>
    </message>
    <message>
        <source>no level that meets all the evidence was found, though none is ruled out; loosen the evidence, or try a smaller level to see whether it is possible</source>
        <translation>es fand sich kein Level, das die ganze Evidenz erfüllt, ausgeschlossen ist es aber nicht; lockern Sie die Evidenz oder prüfen Sie an einem kleineren Level, ob es möglich ist</translation>
    </message>
    <message>
        <source>%1 chains have an R-hat of %2, where below 1.1 is good</source>
        <translation>%1 Ketten haben ein R-Dach von %2, gut ist ein Wert unter 1.1</translation>
    </message>
    <message>
        <source>%1, but some had to share a start</source>
        <translation>%1, aber einige mussten denselben Start nutzen</translation>
    </message>
    <message>
        <source>%1, but they are stuck on different answers for %2 atoms</source>
        <translation>%1, aber bei %2 Atomen hängen sie bei verschiedenen Antworten fest</translation>
    </message>
    <message>
        <source>Drawing and rejecting</source>
        <translation>Ziehen und Verwerfen</translation>
    </message>
    <message>
        <source>No diagram of all the evidence fits. Most of it is drawn exactly, and about one draw in %1 meets the rest.</source>
        <translation>Ein Diagramm der ganzen Evidenz wäre zu groß. Das meiste wird exakt gezogen, und etwa eine von %1 Ziehungen erfüllt den Rest.</translation>
    </message>
    <message>
        <source>Wilson&apos;s algorithm</source>
        <translation>Wilsons Algorithmus</translation>
    </message>
    <message>
        <source>Everything is reachable and there is no loop, so random walks draw exact samples at any size.</source>
        <translation>Alles ist erreichbar und es gibt keine Schleife, daher liefern Irrfahrten exakte Proben in jeder Größe.</translation>
    </message>
    <message>
        <source>Cluster popping</source>
        <translation>Cluster-Popping</translation>
    </message>
    <message>
        <source>Everything is reachable, so redrawing whatever is cut off gives exact samples at any size.</source>
        <translation>Alles ist erreichbar, daher liefert das Neuziehen abgetrennter Teile exakte Proben in jeder Größe.</translation>
    </message>
    <message>
        <source>these probabilities are estimates from %1 samples, since no diagram of them fits</source>
        <translation>diese Wahrscheinlichkeiten sind Schätzungen aus %1 Proben, da ihr Diagramm zu groß wäre</translation>
    </message>
    <message>
        <source>its edges share choices, so they are not independent</source>
        <translation>ihre Kanten teilen sich Entscheidungen und sind daher nicht unabhängig</translation>
    </message>
    <message>
        <source>its steps are not the same in both directions</source>
        <translation>ihre Schritte sind nicht in beiden Richtungen gleich</translation>
    </message>
    <message>
        <source>its recursion needs two of its own answers at once</source>
        <translation>ihre Rekursion braucht zwei eigene Antworten zugleich</translation>
    </message>
    <message>
        <source>it is more than plain reachability, and no diagram of it fits</source>
        <translation>sie geht über reine Erreichbarkeit hinaus, und ihr Diagramm wäre zu groß</translation>
    </message>
    <message>
        <source>example %1</source>
        <translation>Beispiel %1</translation>
    </message>
    <message>
        <source>a logic program learns only from samples of logic programs</source>
        <translation>ein Logikprogramm lernt nur aus Proben von Logikprogrammen</translation>
    </message>
    <message>
        <source>this program makes no mazes, so it cannot learn from drawn ones</source>
        <translation>dieses Programm erzeugt keine Labyrinthe und kann daher nicht aus gezeichneten lernen</translation>
    </message>
    <message>
        <source>drawing %1</source>
        <translation>Zeichnung %1</translation>
    </message>
    <message>
        <source>%1 is left out: it is not a maze of this size</source>
        <translation>%1 wird ausgelassen: kein Labyrinth dieser Größe</translation>
    </message>
    <message>
        <source>there are no examples here; give sample lines, or lines such as evidence(open(1,2), true). with --- between examples</source>
        <translation>hier gibt es keine Beispiele; geben Sie Probenzeilen an oder Zeilen wie evidence(open(1,2), true). mit --- zwischen den Beispielen</translation>
    </message>
    <message>
        <source>an example speaks of atoms without variables, not of %1</source>
        <translation>ein Beispiel nennt Atome ohne Variablen, nicht %1</translation>
    </message>
    <message>
        <source>“%1” is not an atom</source>
        <translation>„%1“ ist kein Atom</translation>
    </message>
    <message>
        <source>a sample line needs &quot;atoms&quot;, a list of strings; make it from a logic program, without --metrics-only</source>
        <translation>eine Probenzeile braucht &quot;atoms&quot;, eine Liste von Zeichenketten; erzeugen Sie sie aus einem Logikprogramm, ohne --metrics-only</translation>
    </message>
    <message>
        <source>an example is made of lines such as evidence(open(1,2), true).</source>
        <translation>ein Beispiel besteht aus Zeilen wie evidence(open(1,2), true).</translation>
    </message>
    <message>
        <source>evidence is true or false, not %1</source>
        <translation>Evidenz ist true oder false, nicht %1</translation>
    </message>
    <message>
        <source>Fitting the odds, step %1</source>
        <translation>Chancen werden angepasst, Schritt %1</translation>
    </message>
    <message>
        <source>Fitting the odds</source>
        <translation>Chancen werden angepasst</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>%1 is left out: it is impossible</source>
        <translation>%1 wird ausgelassen: unmöglich</translation>
    </message>
    <message>
        <source>every example is impossible in this program, so there is nothing to learn from</source>
        <translation>jedes Beispiel ist in diesem Programm unmöglich, daher gibt es nichts zu lernen</translation>
    </message>
    <message>
        <source>the odds were still moving a little when the budget of work ran out; learn again to go on from here</source>
        <translation>die Chancen änderten sich noch leicht, als das Rechenbudget erschöpft war; lernen Sie erneut an, um hier fortzufahren</translation>
    </message>
    <message>
        <source>the odds are approximate: no diagram fits, so they were fitted by sampling</source>
        <translation>die Chancen sind Näherungen: Ein Diagramm wäre zu groß, daher wurden sie anhand von Proben angepasst</translation>
    </message>
    <message>
        <source>this line does not list its instances, so only those that the examples and queries need are written</source>
        <translation>diese Zeile zählt ihre Instanzen nicht auf, daher werden nur die geschrieben, die Beispiele und Anfragen brauchen</translation>
    </message>
    <message>
        <source>%1 is left out: it is impossible in this program, whatever is learnt</source>
        <translation>%1 wird ausgelassen: in diesem Programm unmöglich, gleich was gelernt wird</translation>
    </message>
    <message>
        <source>%1 is left out: it is impossible, given the program&apos;s evidence on %2</source>
        <translation>%1 wird ausgelassen: unmöglich wegen der Evidenz des Programms zu %2</translation>
    </message>
    <message>
        <source>%1 breaks this line</source>
        <translation>%1 verstößt gegen diese Zeile</translation>
    </message>
    <message>
        <source>no example bears on this line, so it keeps its odds</source>
        <translation>kein Beispiel betrifft diese Zeile, daher behält sie ihre Chancen</translation>
    </message>
    <message>
        <source>no example bears on %1, so the odds are kept</source>
        <translation>kein Beispiel betrifft %1, daher bleiben die Chancen erhalten</translation>
    </message>
    <message>
        <source>no example bears on %1, and there is no value to keep, so it gets 0 as in ProbLog; give it one, as in t(0.5)</source>
        <translation>kein Beispiel betrifft %1 und es gibt keinen Startwert, daher gilt wie in ProbLog 0; geben Sie einen an, etwa t(0.5)</translation>
    </message>
    <message>
        <source>the odds of %1 cannot move, since they start at 0 or 1</source>
        <translation>die Chancen von %1 können sich nicht ändern, da sie bei 0 oder 1 beginnen</translation>
    </message>
    <message>
        <source>this is not taught, since only the main file is written back; move it there</source>
        <translation>dies wird nicht angelernt, da nur die Hauptdatei zurückgeschrieben wird; verschieben Sie es dorthin</translation>
    </message>
    <message>
        <source>this is not taught, since its instances start from different odds and no named variable tells them apart</source>
        <translation>dies wird nicht angelernt, da die Instanzen mit verschiedenen Chancen beginnen und keine benannte Variable sie unterscheidet</translation>
    </message>
    <message>
        <source>this is only a fact; to load the file, start the line with :-</source>
        <translation>das ist nur ein Fakt; um die Datei zu laden, beginnen Sie die Zeile mit :-</translation>
    </message>
    <message>
        <source>this asks nothing; write query(Atom) for each atom to ask about</source>
        <translation>das fragt nichts ab; schreiben Sie query(Atom) für jedes gefragte Atom</translation>
    </message>
    <message>
        <source>nothing uses %1; did you mean %2?</source>
        <translation>%1 wird nirgends verwendet; meinten Sie %2?</translation>
    </message>
    <message>
        <source>the %1 probabilities from %2 to %3 add up to 1, but each is a toss of its own, so several may hold or none; for one choice, join them with ;</source>
        <translation>die %1 Wahrscheinlichkeiten von %2 bis %3 ergeben zusammen 1, doch jede ist ein eigener Wurf, sodass mehrere oder keine gelten können; für eine einzige Wahl verbinden Sie sie mit ;</translation>
    </message>
    <message>
        <source>%1 is used only once; did you mean %2?</source>
        <translation>%1 kommt nur einmal vor; meinten Sie %2?</translation>
    </message>
    <message>
        <source>%1 is used only once; if any value will do, write _%1</source>
        <translation>%1 kommt nur einmal vor; wenn jeder Wert passt, schreiben Sie _%1</translation>
    </message>
    <message>
        <source>%1 is unbound under this negation, and gets its value only later; move the negation after the goal that binds %1</source>
        <translation>%1 ist unter dieser Negation ungebunden und erhält erst später einen Wert; setzen Sie die Negation hinter das Ziel, das %1 bindet</translation>
    </message>
    <message>
        <source>%1 is unbound under this negation unless the caller gives it a value; bind it first, as in cell(%1)</source>
        <translation>%1 ist unter dieser Negation ungebunden, sofern der Aufrufer keinen Wert liefert; binden Sie die Variable zuerst, etwa mit cell(%1)</translation>
    </message>
    <message>
        <source>nothing is asked, so samples are empty; add a line such as query(open(_, _)).</source>
        <translation>es wird nichts abgefragt, daher sind die Proben leer; ergänzen Sie eine Zeile wie query(open(_, _)).</translation>
    </message>
    <message>
        <source>every maze that meets the evidence has a loop, so none meets &apos;%1&apos;</source>
        <translation>jedes Labyrinth, das die Evidenz erfüllt, hat eine Schleife, daher erfüllt keines „%1“</translation>
    </message>
    <message>
        <source>this line calls for a slow method (%1): %2</source>
        <translation>diese Zeile erfordert ein langsames Verfahren (%1): %2</translation>
    </message>
    <message>
        <source>Defined by metric/2 in the program.</source>
        <translation>Im Programm durch metric/2 definiert.</translation>
    </message>
    <message>
        <source>this query has the answer %1, which stands for endlessly many atoms</source>
        <translation>diese Anfrage hat die Antwort %1, die für unendlich viele Atome steht</translation>
    </message>
    <message>
        <source>%1 stays free here; give it its values in the body</source>
        <translation>%1 bleibt hier frei; geben Sie der Variablen ihre Werte im Rumpf</translation>
    </message>
    <message>
        <source>evidence is true or false, written in small letters</source>
        <translation>Evidenz ist true oder false, kleingeschrieben</translation>
    </message>
    <message>
        <source>the weight of a preference is a number from 0 up, not %1</source>
        <translation>das Gewicht einer Präferenz ist eine Zahl ab 0, nicht %1</translation>
    </message>
    <message>
        <source>Grounding</source>
        <translation>Grounding läuft</translation>
    </message>
    <message>
        <source>the metric %1 came out as %2, which is not a number</source>
        <translation>die Metrik %1 ergab %2, was keine Zahl ist</translation>
    </message>
    <message>
        <source>this subquery is too big to answer exactly</source>
        <translation>diese Unteranfrage ist zu groß für eine exakte Antwort</translation>
    </message>
    <message>
        <source>the evidence of this subquery is impossible</source>
        <translation>die Evidenz dieser Unteranfrage ist unmöglich</translation>
    </message>
    <message>
        <source>subqueries nest more than %1 deep here</source>
        <translation>Unteranfragen sind hier mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>the evidence of a subquery must be a list</source>
        <translation>die Evidenz einer Unteranfrage muss eine Liste sein</translation>
    </message>
    <message>
        <source>%1 cannot be drawn; a picture is made of passage(A,B), wall(A,B), edge(A,B), arrow(A,B), tile(X,Y,Label), mark(A,Label) and position(A,X,Y)</source>
        <translation>%1 lässt sich nicht zeichnen; ein Bild besteht aus passage(A,B), wall(A,B), edge(A,B), arrow(A,B), tile(X,Y,Label), mark(A,Label) und position(A,X,Y)</translation>
    </message>
    <message>
        <source>The number of edges.</source>
        <translation>Die Zahl der Kanten.</translation>
    </message>
    <message>
        <source>Nodes with exactly one edge.</source>
        <translation>Knoten mit genau einer Kante.</translation>
    </message>
    <message>
        <source>Groups of nodes that edges join, whichever way they point.</source>
        <translation>Gruppen von Knoten, die durch Kanten gleich welcher Richtung verbunden sind.</translation>
    </message>
    <message>
        <source>Edges that could go without splitting a piece.</source>
        <translation>Kanten, die entfallen könnten, ohne ein Stück zu zerteilen.</translation>
    </message>
    <message>
        <source>The number of patches: cells of one value that touch side by side.</source>
        <translation>Die Zahl der Flecken: Zellen gleichen Werts, die seitlich aneinandergrenzen.</translation>
    </message>
    <message>
        <source>The number of cells that show %1.</source>
        <translation>Die Zahl der Zellen, die %1 zeigen.</translation>
    </message>
    <message>
        <source>How many of the queried %1 atoms hold.</source>
        <translation>Wie viele der abgefragten %1-Atome gelten.</translation>
    </message>
    <message>
        <source>How many query atoms hold.</source>
        <translation>Wie viele abgefragte Atome gelten.</translation>
    </message>
    <message>
        <source>the library %1 is not supported: the database of clauses cannot change while a program runs</source>
        <translation>die Bibliothek %1 wird nicht unterstützt: Die Klauseldatenbank kann sich nicht ändern, während ein Programm läuft</translation>
    </message>
    <message>
        <source>there is no library %1; did you mean %2?</source>
        <translation>es gibt keine Bibliothek %1; meinten Sie %2?</translation>
    </message>
    <message>
        <source>the library %1 is not supported</source>
        <translation>die Bibliothek %1 wird nicht unterstützt</translation>
    </message>
    <message>
        <source>there is no file %1</source>
        <translation>es gibt keine Datei %1</translation>
    </message>
    <message>
        <source>a program may consult at most %1 files</source>
        <translation>ein Programm darf höchstens %1 Dateien laden</translation>
    </message>
    <message>
        <source>%1 cannot be set to “%2”; give a value like the one here</source>
        <translation>%1 lässt sich nicht auf „%2“ setzen; geben Sie einen Wert wie den hier stehenden an</translation>
    </message>
    <message>
        <source>%1 is set to %2, but here it is a whole number</source>
        <translation>%1 ist auf %2 gesetzt, ist hier aber eine ganze Zahl</translation>
    </message>
    <message>
        <source>there is no setting %1; did you mean %2?</source>
        <translation>es gibt keine Einstellung %1; meinten Sie %2?</translation>
    </message>
    <message>
        <source>there is no setting %1; declare it with param(%1, Value).</source>
        <translation>es gibt keine Einstellung %1; deklarieren Sie sie mit param(%1, Value).</translation>
    </message>
    <message>
        <source>each alternative needs a probability, as in 0.5::%1</source>
        <translation>jede Alternative braucht eine Wahrscheinlichkeit, etwa 0.5::%1</translation>
    </message>
    <message>
        <source>a probability takes two colons; write %1::%2</source>
        <translation>auf eine Wahrscheinlichkeit folgen zwei Doppelpunkte; schreiben Sie %1::%2</translation>
    </message>
    <message>
        <source>the probability comes first; write %1::%2</source>
        <translation>die Wahrscheinlichkeit steht zuerst; schreiben Sie %1::%2</translation>
    </message>
    <message>
        <source>a number takes a decimal point, not a comma, as in 0.5::%1</source>
        <translation>eine Zahl hat einen Dezimalpunkt, kein Komma, etwa 0.5::%1</translation>
    </message>
    <message>
        <source>continuous distributions are not supported; list the values as alternatives with their probabilities</source>
        <translation>stetige Verteilungen werden nicht unterstützt; führen Sie die Werte als Alternativen mit ihren Wahrscheinlichkeiten auf</translation>
    </message>
    <message>
        <source>a comma cannot join facts; end each with a full stop, or put ; between alternatives</source>
        <translation>ein Komma kann keine Fakten verbinden; beenden Sie jeden mit einem Punkt oder setzen Sie ; zwischen Alternativen</translation>
    </message>
    <message>
        <source>%1 cannot be a fact or the head of a rule</source>
        <translation>%1 kann weder Fakt noch Kopf einer Regel sein</translation>
    </message>
    <message>
        <source>a head may have only one aggregate</source>
        <translation>ein Kopf darf nur ein Aggregat haben</translation>
    </message>
    <message>
        <source>this comment has no closing */</source>
        <translation>diesem Kommentar fehlt das schließende */</translation>
    </message>
    <message>
        <source>this character has no meaning here</source>
        <translation>dieses Zeichen hat hier keine Bedeutung</translation>
    </message>
    <message>
        <source>this is a curly quote; use a straight one, &apos; or &quot;</source>
        <translation>das ist ein typografisches Anführungszeichen; verwenden Sie ein gerades, &apos; oder &quot;</translation>
    </message>
    <message>
        <source>this number is out of range</source>
        <translation>diese Zahl liegt außerhalb des Wertebereichs</translation>
    </message>
    <message>
        <source>a probability is a number from 0 to 1, not a percentage; write %1</source>
        <translation>eine Wahrscheinlichkeit ist eine Zahl von 0 bis 1, kein Prozentwert; schreiben Sie %1</translation>
    </message>
    <message>
        <source>this quote is not closed on its line</source>
        <translation>dieses Anführungszeichen wird in seiner Zeile nicht geschlossen</translation>
    </message>
    <message>
        <source>terms nest more than %1 deep here</source>
        <translation>Terme sind hier mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>a name, a number or a variable</source>
        <translation>ein Name, eine Zahl oder eine Variable</translation>
    </message>
    <message>
        <source>%1 starts with a capital, so it is a variable; the name of a predicate starts with a small letter</source>
        <translation>%1 beginnt mit einem Großbuchstaben und ist daher eine Variable; der Name eines Prädikats beginnt klein</translation>
    </message>
    <message>
        <source>this %1 has no closing %2</source>
        <translation>zu dieser %1 fehlt die schließende %2</translation>
    </message>
    <message>
        <source>a comma or %1</source>
        <translation>ein Komma oder %1</translation>
    </message>
    <message>
        <source>the file ends where %1 should follow</source>
        <translation>die Datei endet, wo %1 folgen sollte</translation>
    </message>
    <message>
        <source>%1 is not an operator; write %2</source>
        <translation>%1 ist kein Operator; schreiben Sie %2</translation>
    </message>
    <message>
        <source>expected %1, but found %2</source>
        <translation>erwartet wurde %1, gefunden wurde %2</translation>
    </message>
    <message>
        <source>a full stop or a comma is missing after this</source>
        <translation>danach fehlt ein Punkt oder ein Komma</translation>
    </message>
    <message>
        <source>a comma, an operator or a full stop</source>
        <translation>ein Komma, ein Operator oder ein Punkt</translation>
    </message>
    <message>
        <source>%1 cannot follow the operator before it; is a full stop or a pair of brackets missing?</source>
        <translation>%1 kann nicht auf den Operator davor folgen; fehlt ein Punkt oder ein Klammerpaar?</translation>
    </message>
    <message>
        <source>query(Atom): show Atom in samples, and give its probability</source>
        <translation>query(Atom): Atom in Proben zeigen und seine Wahrscheinlichkeit angeben</translation>
    </message>
    <message>
        <source>evidence(Atom): keep only the worlds where Atom holds</source>
        <translation>evidence(Atom): nur Welten behalten, in denen Atom gilt</translation>
    </message>
    <message>
        <source>evidence(Atom, false): keep only the worlds where Atom fails</source>
        <translation>evidence(Atom, false): nur Welten behalten, in denen Atom nicht gilt</translation>
    </message>
    <message>
        <source>param(Name, Value): a setting, with a slider</source>
        <translation>param(Name, Value): eine Einstellung mit Schieberegler</translation>
    </message>
    <message>
        <source>prefer(Atom, Weight): worlds with Atom weigh Weight times as much</source>
        <translation>prefer(Atom, Weight): Welten mit Atom wiegen Weight-mal so viel</translation>
    </message>
    <message>
        <source>metric(Name, Value): a number to measure in each sample</source>
        <translation>metric(Name, Value): eine Zahl, die in jeder Probe gemessen wird</translation>
    </message>
    <message>
        <source>picture(Shape): what to draw, such as passage(A, B)</source>
        <translation>picture(Shape): was gezeichnet wird, etwa passage(A, B)</translation>
    </message>
    <message>
        <source>between(Low, High, N): each whole number from Low to High</source>
        <translation>between(Low, High, N): jede ganze Zahl von Low bis High</translation>
    </message>
    <message>
        <source>count(Goal, N): Goal has N different answers</source>
        <translation>count(Goal, N): Goal hat N verschiedene Antworten</translation>
    </message>
    <message>
        <source>count_between(Low, High, Goal): Goal has that many answers</source>
        <translation>count_between(Low, High, Goal): Goal hat so viele Antworten</translation>
    </message>
    <message>
        <source>has_loop(Edge): the edges Edge(A, B) form a cycle</source>
        <translation>has_loop(Edge): die Kanten Edge(A, B) bilden einen Zyklus</translation>
    </message>
    <message>
        <source>findall(X, Goal, List): X for each proof of Goal</source>
        <translation>findall(X, Goal, List): X für jeden Beweis von Goal</translation>
    </message>
    <message>
        <source>all(X, Goal, List): each different X; fails if there is none</source>
        <translation>all(X, Goal, List): jedes verschiedene X; scheitert, wenn es keines gibt</translation>
    </message>
    <message>
        <source>forall(Condition, Goal): Goal holds wherever Condition does</source>
        <translation>forall(Condition, Goal): Goal gilt überall, wo Condition gilt</translation>
    </message>
    <message>
        <source>call(Goal, ...): run Goal, with more arguments if given</source>
        <translation>call(Goal, ...): Goal ausführen, ggf. mit weiteren Argumenten</translation>
    </message>
    <message>
        <source>subquery(Goal, P): Goal has the probability P</source>
        <translation>subquery(Goal, P): Goal hat die Wahrscheinlichkeit P</translation>
    </message>
    <message>
        <source>length(List, N): List has N items</source>
        <translation>length(List, N): List hat N Elemente</translation>
    </message>
    <message>
        <source>sort(List, Sorted): in order, without repeats</source>
        <translation>sort(List, Sorted): sortiert, ohne Duplikate</translation>
    </message>
    <message>
        <source>msort(List, Sorted): in order, keeping repeats</source>
        <translation>msort(List, Sorted): sortiert, mit Duplikaten</translation>
    </message>
    <message>
        <source>succ(N, M): M is N + 1</source>
        <translation>succ(N, M): M ist N + 1</translation>
    </message>
    <message>
        <source>plus(A, B, Sum): any one from the other two</source>
        <translation>plus(A, B, Sum): jeder Wert aus den beiden anderen</translation>
    </message>
    <message>
        <source>functor(Term, Name, Arity)</source>
        <translation>functor(Term, Name, Arity)</translation>
    </message>
    <message>
        <source>arg(N, Term, Argument)</source>
        <translation>arg(N, Term, Argument)</translation>
    </message>
    <message>
        <source>integer(X): X is a whole number</source>
        <translation>integer(X): X ist eine ganze Zahl</translation>
    </message>
    <message>
        <source>number(X): X is a number</source>
        <translation>number(X): X ist eine Zahl</translation>
    </message>
    <message>
        <source>atom(X): X is a name</source>
        <translation>atom(X): X ist ein Name</translation>
    </message>
    <message>
        <source>ground(X): X has no free variable</source>
        <translation>ground(X): X hat keine freie Variable</translation>
    </message>
    <message>
        <source>all_or_none(X, Goal, List): each different X; [] if there is none</source>
        <translation>all_or_none(X, Goal, List): jedes verschiedene X; [], wenn es keines gibt</translation>
    </message>
    <message>
        <source>once(Goal): the same as call(Goal)</source>
        <translation>once(Goal): dasselbe wie call(Goal)</translation>
    </message>
    <message>
        <source>try_call(Goal, ...): like call, but fails if Goal is not defined</source>
        <translation>try_call(Goal, ...): wie call, scheitert aber, wenn Goal nicht definiert ist</translation>
    </message>
    <message>
        <source>possible(Goal): Goal holds in some world</source>
        <translation>possible(Goal): Goal gilt in mindestens einer Welt</translation>
    </message>
    <message>
        <source>subquery(Goal, P, Evidence): the probability given a list of evidence</source>
        <translation>subquery(Goal, P, Evidence): die Wahrscheinlichkeit bei gegebener Evidenzliste</translation>
    </message>
    <message>
        <source>clause(Head, Body): each clause of the program</source>
        <translation>clause(Head, Body): jede Klausel des Programms</translation>
    </message>
    <message>
        <source>clause(Head, Body, P): each clause, with its probability</source>
        <translation>clause(Head, Body, P): jede Klausel mit ihrer Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>consult(File): load another file, after :-</source>
        <translation>consult(File): eine weitere Datei laden, nach :-</translation>
    </message>
    <message>
        <source>use_module(File): load a file or library(Name), after :-</source>
        <translation>use_module(File): eine Datei oder library(Name) laden, nach :-</translation>
    </message>
    <message>
        <source>member(X, List): X is an item of List</source>
        <translation>member(X, List): X ist ein Element von List</translation>
    </message>
    <message>
        <source>memberchk(X, List): X is the first item that matches</source>
        <translation>memberchk(X, List): X ist das erste passende Element</translation>
    </message>
    <message>
        <source>append(Front, Back, Whole): two lists joined</source>
        <translation>append(Front, Back, Whole): zwei Listen verkettet</translation>
    </message>
    <message>
        <source>append(Lists, Whole): many lists joined</source>
        <translation>append(Lists, Whole): viele Listen verkettet</translation>
    </message>
    <message>
        <source>prefix(Front, List): List starts with Front</source>
        <translation>prefix(Front, List): List beginnt mit Front</translation>
    </message>
    <message>
        <source>sub_list(List, Before, Length, After, Part): List is Before, Part, After</source>
        <translation>sub_list(List, Before, Length, After, Part): List ist Before, Part, After</translation>
    </message>
    <message>
        <source>select(X, List, Rest): Rest is List without one X</source>
        <translation>select(X, List, Rest): Rest ist List ohne ein X</translation>
    </message>
    <message>
        <source>select(Old, Olds, New, News): one item replaced</source>
        <translation>select(Old, Olds, New, News): ein Element ersetzt</translation>
    </message>
    <message>
        <source>selectchk(X, List, Rest): Rest is List without its first X</source>
        <translation>selectchk(X, List, Rest): Rest ist List ohne das erste X</translation>
    </message>
    <message>
        <source>select_uniform(Id, Values, Value, Rest): one fair draw for each Id</source>
        <translation>select_uniform(Id, Values, Value, Rest): eine faire Ziehung je Id</translation>
    </message>
    <message>
        <source>select_weighted(Id, Weights, Values, Value, Rest): one draw for each Id</source>
        <translation>select_weighted(Id, Weights, Values, Value, Rest): eine Ziehung je Id</translation>
    </message>
    <message>
        <source>select_weighted(Id, Pairs, Value, Rest): a draw from pairs (Weight, Value)</source>
        <translation>select_weighted(Id, Pairs, Value, Rest): eine Ziehung aus Paaren (Weight, Value)</translation>
    </message>
    <message>
        <source>nth0(N, List, X): X is item N, counting from 0</source>
        <translation>nth0(N, List, X): X ist Element N, ab 0 gezählt</translation>
    </message>
    <message>
        <source>nth1(N, List, X): X is item N, counting from 1</source>
        <translation>nth1(N, List, X): X ist Element N, ab 1 gezählt</translation>
    </message>
    <message>
        <source>nextto(X, Y, List): Y comes right after X</source>
        <translation>nextto(X, Y, List): Y folgt direkt auf X</translation>
    </message>
    <message>
        <source>last(List, X): X is the last item</source>
        <translation>last(List, X): X ist das letzte Element</translation>
    </message>
    <message>
        <source>reverse(List, Reversed): back to front</source>
        <translation>reverse(List, Reversed): in umgekehrter Reihenfolge</translation>
    </message>
    <message>
        <source>permutation(List, Shuffled): each order of the items</source>
        <translation>permutation(List, Shuffled): jede Reihenfolge der Elemente</translation>
    </message>
    <message>
        <source>flatten(Nested, Flat): the items of lists inside lists</source>
        <translation>flatten(Nested, Flat): die Elemente verschachtelter Listen</translation>
    </message>
    <message>
        <source>delete(List, X, Rest): Rest is List without any X</source>
        <translation>delete(List, X, Rest): Rest ist List ohne alle X</translation>
    </message>
    <message>
        <source>subtract(List, Unwanted, Rest): the items that are not in Unwanted</source>
        <translation>subtract(List, Unwanted, Rest): die Elemente, die nicht in Unwanted sind</translation>
    </message>
    <message>
        <source>intersection(A, B, Both): the items of A that are in B</source>
        <translation>intersection(A, B, Both): die Elemente von A, die in B sind</translation>
    </message>
    <message>
        <source>union(A, B, Either): the items that are in A or B</source>
        <translation>union(A, B, Either): die Elemente, die in A oder B sind</translation>
    </message>
    <message>
        <source>subset(Part, Whole): every item of Part is in Whole</source>
        <translation>subset(Part, Whole): jedes Element von Part ist in Whole</translation>
    </message>
    <message>
        <source>list_to_set(List, Set): without repeats, in the same order</source>
        <translation>list_to_set(List, Set): ohne Duplikate, in gleicher Reihenfolge</translation>
    </message>
    <message>
        <source>is_set(List): no item comes twice</source>
        <translation>is_set(List): kein Element kommt doppelt vor</translation>
    </message>
    <message>
        <source>same_length(A, B): the lists have as many items</source>
        <translation>same_length(A, B): die Listen sind gleich lang</translation>
    </message>
    <message>
        <source>sum_list(Numbers, Sum): their total</source>
        <translation>sum_list(Numbers, Sum): ihre Summe</translation>
    </message>
    <message>
        <source>max_list(Numbers, Most): the largest</source>
        <translation>max_list(Numbers, Most): die größte Zahl</translation>
    </message>
    <message>
        <source>min_list(Numbers, Least): the smallest</source>
        <translation>min_list(Numbers, Least): die kleinste Zahl</translation>
    </message>
    <message>
        <source>max_member(X, List): the last in the order of terms</source>
        <translation>max_member(X, List): das letzte Element in der Termordnung</translation>
    </message>
    <message>
        <source>min_member(X, List): the first in the order of terms</source>
        <translation>min_member(X, List): das erste Element in der Termordnung</translation>
    </message>
    <message>
        <source>numlist(Low, High, List): the whole numbers from Low to High</source>
        <translation>numlist(Low, High, List): die ganzen Zahlen von Low bis High</translation>
    </message>
    <message>
        <source>make_list(N, X, List): N copies of X</source>
        <translation>make_list(N, X, List): N Kopien von X</translation>
    </message>
    <message>
        <source>zip(As, Bs, Pairs): a pair (A, B) for each position</source>
        <translation>zip(As, Bs, Pairs): ein Paar (A, B) je Position</translation>
    </message>
    <message>
        <source>unzip(Pairs, As, Bs): the two sides of pairs (A, B)</source>
        <translation>unzip(Pairs, As, Bs): die beiden Seiten von Paaren (A, B)</translation>
    </message>
    <message>
        <source>enum_groups(Pairs, Key, Values): the values of each key</source>
        <translation>enum_groups(Pairs, Key, Values): die Werte jedes Schlüssels</translation>
    </message>
    <message>
        <source>keysort(Pairs, Sorted): pairs Key-Value, in order of key</source>
        <translation>keysort(Pairs, Sorted): Paare Key-Value, nach Schlüssel sortiert</translation>
    </message>
    <message>
        <source>maplist(Test, List): Test holds of every item</source>
        <translation>maplist(Test, List): Test gilt für jedes Element</translation>
    </message>
    <message>
        <source>maplist(Goal, As, Bs): Goal holds of each A and its B</source>
        <translation>maplist(Goal, As, Bs): Goal gilt für jedes A und sein B</translation>
    </message>
    <message>
        <source>foldl(Goal, List, Start, End): Goal(X, Before, After) in turn</source>
        <translation>foldl(Goal, List, Start, End): Goal(X, Before, After) der Reihe nach</translation>
    </message>
    <message>
        <source>scanl(Goal, List, Start, Steps): like foldl, keeping each step</source>
        <translation>scanl(Goal, List, Start, Steps): wie foldl, behält aber jeden Schritt</translation>
    </message>
    <message>
        <source>include(Test, List, Passed): the items that pass</source>
        <translation>include(Test, List, Passed): die Elemente, die den Test bestehen</translation>
    </message>
    <message>
        <source>exclude(Test, List, Failed): the items that fail</source>
        <translation>exclude(Test, List, Failed): die Elemente, die den Test nicht bestehen</translation>
    </message>
    <message>
        <source>partition(Test, List, Passed, Failed): the items, split by a test</source>
        <translation>partition(Test, List, Passed, Failed): die Elemente, nach einem Test aufgeteilt</translation>
    </message>
    <message>
        <source>convlist(Goal, As, Bs): a B for each A that has one</source>
        <translation>convlist(Goal, As, Bs): ein B für jedes A, das eines hat</translation>
    </message>
    <message>
        <source>cut(Goal): the lowest-numbered rule for Goal that holds</source>
        <translation>cut(Goal): die geltende Regel für Goal mit der kleinsten Nummer</translation>
    </message>
    <message>
        <source>cut(Goal, Number): the same, with the number of the rule</source>
        <translation>cut(Goal, Number): dasselbe, mit der Nummer der Regel</translation>
    </message>
    <message>
        <source>aggregate(Function, X, Group, Goal, (Group, Result)): a result a group</source>
        <translation>aggregate(Function, X, Group, Goal, (Group, Result)): ein Ergebnis je Gruppe</translation>
    </message>
    <message>
        <source>aggregate_all(count, Goal, N): also sum(X), min(X), max(X), bag(X)</source>
        <translation>aggregate_all(count, Goal, N): auch sum(X), min(X), max(X), bag(X)</translation>
    </message>
    <message>
        <source>concat(Parts, Name): the parts written as one name</source>
        <translation>concat(Parts, Name): die Teile als ein Name</translation>
    </message>
    <message>
        <source>join(Separator, Parts, Name): the same, with a separator</source>
        <translation>join(Separator, Parts, Name): dasselbe, mit Trennzeichen</translation>
    </message>
    <message>
        <source>str2lst(Name, Letters): a name taken apart</source>
        <translation>str2lst(Name, Letters): ein Name, zerlegt</translation>
    </message>
    <message>
        <source>lst2str(Letters, Name): a name put together</source>
        <translation>lst2str(Letters, Name): ein Name, zusammengesetzt</translation>
    </message>
    <message>
        <source>sub_string(Name, Before, Length, After, Part): a stretch of a name</source>
        <translation>sub_string(Name, Before, Length, After, Part): ein Abschnitt eines Namens</translation>
    </message>
    <message>
        <source>groupby(Rows, Groups): neighbours [Key|Value], gathered by key</source>
        <translation>groupby(Rows, Groups): benachbarte [Key|Value], nach Schlüssel gruppiert</translation>
    </message>
    <message>
        <source>atom_concat(Front, Back, Whole): two names joined</source>
        <translation>atom_concat(Front, Back, Whole): zwei Namen verkettet</translation>
    </message>
    <message>
        <source>atom_length(Name, N): Name has N letters</source>
        <translation>atom_length(Name, N): Name hat N Zeichen</translation>
    </message>
    <message>
        <source>atom_number(Name, Number): a number as text, or text as a number</source>
        <translation>atom_number(Name, Number): eine Zahl als Text oder Text als Zahl</translation>
    </message>
    <message>
        <source>compare(Order, A, B): Order is &lt;, = or &gt; in the order of terms</source>
        <translation>compare(Order, A, B): Order ist &lt;, = oder &gt; in der Termordnung</translation>
    </message>
    <message>
        <source>copy_term(Term, Copy): the same, with new variables</source>
        <translation>copy_term(Term, Copy): dasselbe, mit neuen Variablen</translation>
    </message>
    <message>
        <source>subsumes_term(General, Specific): Specific is a case of General</source>
        <translation>subsumes_term(General, Specific): Specific ist ein Fall von General</translation>
    </message>
    <message>
        <source>var(X): X has no value yet</source>
        <translation>var(X): X hat noch keinen Wert</translation>
    </message>
    <message>
        <source>nonvar(X): X has a value</source>
        <translation>nonvar(X): X hat einen Wert</translation>
    </message>
    <message>
        <source>float(X): X is a number with a decimal point</source>
        <translation>float(X): X ist eine Zahl mit Dezimalpunkt</translation>
    </message>
    <message>
        <source>atomic(X): X is a name, a number or a string</source>
        <translation>atomic(X): X ist ein Name, eine Zahl oder eine Zeichenkette</translation>
    </message>
    <message>
        <source>compound(X): X has arguments</source>
        <translation>compound(X): X hat Argumente</translation>
    </message>
    <message>
        <source>is_list(X): X is a list</source>
        <translation>is_list(X): X ist eine Liste</translation>
    </message>
    <message>
        <source>seq(N): a new number for each call</source>
        <translation>seq(N): eine neue Zahl bei jedem Aufruf</translation>
    </message>
    <message>
        <source>write(X, ...): show a message while grounding</source>
        <translation>write(X, ...): beim Grounding eine Meldung zeigen</translation>
    </message>
    <message>
        <source>writenl(X, ...): show a message while grounding</source>
        <translation>writenl(X, ...): beim Grounding eine Meldung zeigen</translation>
    </message>
    <message>
        <source>debugprint(X, ...): show a message while grounding</source>
        <translation>debugprint(X, ...): beim Grounding eine Meldung zeigen</translation>
    </message>
    <message>
        <source>error(X, ...): stop with this message</source>
        <translation>error(X, ...): mit dieser Meldung abbrechen</translation>
    </message>
    <message>
        <source>always holds</source>
        <translation>gilt immer</translation>
    </message>
    <message>
        <source>never holds</source>
        <translation>gilt nie</translation>
    </message>
    <message>
        <source>a tile is from %1 to %2 pixels across</source>
        <translation>eine Kachel ist %1 bis %2 Pixel breit</translation>
    </message>
    <message>
        <source>a model has from %1 to %2 codes</source>
        <translation>ein Modell hat %1 bis %2 Codes</translation>
    </message>
    <message>
        <source>the channels are a multiple of %1, up to %2</source>
        <translation>die Kanalzahl ist ein Vielfaches von %1, bis zu %2</translation>
    </message>
    <message>
        <source>the grid&apos;s offset is from 0 to %1 pixels</source>
        <translation>der Versatz des Rasters beträgt 0 bis %1 Pixel</translation>
    </message>
    <message>
        <source>this picture is too small to learn from: its %1 by %2 pixels hold %3 by %4 tiles of %5, and it takes %6 each way. Use a larger picture or a smaller tile; if each pixel is a tile, it needs no training</source>
        <translation>dieses Bild ist zu klein zum Lernen: Seine %1 × %2 Pixel fassen %3 × %4 Kacheln der Größe %5, nötig sind %6 je Richtung. Nehmen Sie ein größeres Bild oder kleinere Kacheln; ist jedes Pixel eine Kachel, ist kein Training nötig</translation>
    </message>
    <message>
        <source>this picture is %1 by %2 pixels, and its mask of %3 by %4 has another shape</source>
        <translation>dieses Bild hat %1 × %2 Pixel, seine Maske mit %3 × %4 hat eine andere Form</translation>
    </message>
    <message>
        <source>training needs a picture</source>
        <translation>das Training braucht ein Bild</translation>
    </message>
    <message>
        <source>this picture, of %1 by %2 pixels, is too large: training takes up to 4096 by 4096 pixels and 512 by 512 tiles in all. Cut out a typical part</source>
        <translation>dieses Bild mit %1 × %2 Pixeln ist zu groß: Das Training erlaubt bis zu 4096 × 4096 Pixel und insgesamt 512 × 512 Kacheln. Schneiden Sie einen typischen Teil aus</translation>
    </message>
    <message>
        <source>there is nothing to learn: this picture is of one colour, or all its tiles are the same</source>
        <translation>es gibt nichts zu lernen: Das Bild ist einfarbig, oder alle seine Kacheln sind gleich</translation>
    </message>
    <message>
        <source>the mask makes no tile walkable; paint it white where one can walk, and leave the rest black or clear</source>
        <translation>die Maske macht keine Kachel begehbar; malen Sie Begehbares weiß und lassen Sie den Rest schwarz oder transparent</translation>
    </message>
    <message>
        <source>there are only %1 different tiles, so the model has %1 codes</source>
        <translation>es gibt nur %1 verschiedene Kacheln, daher hat das Modell %1 Codes</translation>
    </message>
    <message>
        <source>a training takes some steps, or some time</source>
        <translation>ein Training braucht eine Schrittzahl oder eine Dauer</translation>
    </message>
    <message>
        <source>these weights are damaged; restore the file, or train again</source>
        <translation>diese Gewichte sind beschädigt; stellen Sie die Datei wieder her oder trainieren Sie neu</translation>
    </message>
    <message>
        <source>this is not a file of weights that `oddsmith train` wrote</source>
        <translation>das ist keine Gewichtsdatei von `oddsmith train`</translation>
    </message>
    <message>
        <source>these weights are cut short after %1 bytes; copy the file again, or train again</source>
        <translation>diese Gewichte brechen nach %1 Bytes ab; kopieren Sie die Datei erneut oder trainieren Sie neu</translation>
    </message>
    <message>
        <source>these weights have format %1, and this version of Oddsmith reads only format %2</source>
        <translation>diese Gewichte haben Format %1, diese Version von Oddsmith liest nur Format %2</translation>
    </message>
    <message>
        <source>this must be a number from 0 to %1</source>
        <translation>das muss eine Zahl von 0 bis %1 sein</translation>
    </message>
    <message>
        <source>a cell is written as [x, y]</source>
        <translation>eine Zelle wird als [x, y] geschrieben</translation>
    </message>
    <message>
        <source>symmetry must be 1, 2, 4 or 8</source>
        <translation>symmetry muss 1, 2, 4 oder 8 sein</translation>
    </message>
    <message>
        <source>there are %1 factors for %2 cells</source>
        <translation>es gibt %1 Faktoren für %2 Zellen</translation>
    </message>
    <message>
        <source>the rows of a field must be equally long, and not empty</source>
        <translation>die Zeilen eines Felds müssen gleich lang und dürfen nicht leer sein</translation>
    </message>
    <message>
        <source>a size is written as [width, height]</source>
        <translation>eine Größe wird als [Breite, Höhe] geschrieben</translation>
    </message>
    <message>
        <source>a legend gives single characters colours such as &quot;#40a060&quot;</source>
        <translation>eine Legende ordnet einzelnen Zeichen Farben wie &quot;#40a060&quot; zu</translation>
    </message>
    <message>
        <source>a painted cell is written as [layer, x, y, tile]</source>
        <translation>eine gemalte Zelle wird als [Ebene, x, y, Kachel] geschrieben</translation>
    </message>
    <message>
        <source>a tile is a Tiled id, a colour such as &quot;#40a060&quot;, or one character</source>
        <translation>eine Kachel ist eine Tiled-ID, eine Farbe wie &quot;#40a060&quot; oder ein Zeichen</translation>
    </message>
    <message>
        <source>%1 must be %2, not &apos;%3&apos;</source>
        <translation>%1 muss %2 sein, nicht „%3“</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>from 0 to 1</source>
        <translation>eine Zahl von 0 bis 1</translation>
    </message>
    <message>
        <source>1, 2, 4 or 8</source>
        <translation>1, 2, 4 oder 8</translation>
    </message>
    <message>
        <source>&apos;overlapping&apos; or &apos;adjacent&apos;</source>
        <translation>„overlapping“ oder „adjacent“</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; a tile map has width, height, model, pattern, symmetry, periodic, periodic_input, periodic_output, steering and walkable</source>
        <translation>es gibt keine Einstellung „%1“; eine Kachelkarte hat width, height, model, pattern, symmetry, periodic, periodic_input, periodic_output, steering und walkable</translation>
    </message>
    <message>
        <source>a square map has the directions 0 to 3</source>
        <translation>eine Karte mit Quadratraster hat die Richtungen 0 bis 3</translation>
    </message>
    <message>
        <source>a hex or staggered map always takes the adjacent-tile model, with symmetry 1</source>
        <translation>eine hexagonale oder versetzte Karte nutzt immer das Nachbarkachel-Modell mit Symmetrie 1</translation>
    </message>
    <message>
        <source>a trained model cannot draw its codes turned or mirrored, so it always takes symmetry 1</source>
        <translation>ein trainiertes Modell kann seine Codes nicht gedreht oder gespiegelt zeichnen und nutzt daher immer Symmetrie 1</translation>
    </message>
    <message>
        <source>a hex or staggered map can wrap only if it has an even number of its staggered rows or columns</source>
        <translation>eine hexagonale oder versetzte Karte kann nur mit einer geraden Zahl versetzter Zeilen oder Spalten umlaufen</translation>
    </message>
    <message>
        <source>a map of %1 by %2 is smaller than a pattern of side %3</source>
        <translation>eine Karte von %1 × %2 ist kleiner als ein Muster der Seitenlänge %3</translation>
    </message>
    <message>
        <source>the example has more than %1 different tiles or stacks of tiles</source>
        <translation>das Beispiel hat mehr als %1 verschiedene Kacheln oder Kachelstapel</translation>
    </message>
    <message>
        <source>pairs count only in the adjacent-tile model</source>
        <translation>Paare zählen nur im Nachbarkachel-Modell</translation>
    </message>
    <message>
        <source>%1. Each pixel is a tile; to learn from a photograph or a picture of a whole map, use `train`</source>
        <translation>%1. Jedes Pixel ist eine Kachel; um aus einem Foto oder dem Bild einer ganzen Karte zu lernen, verwenden Sie `train`</translation>
    </message>
    <message>
        <source>the example, of %1 by %2, has no whole pattern of side %3; draw more, or use a smaller pattern</source>
        <translation>das Beispiel von %1 × %2 enthält kein ganzes Muster der Seitenlänge %3; zeichnen Sie mehr oder nehmen Sie ein kleineres Muster</translation>
    </message>
    <message>
        <source>the example has no such pattern</source>
        <translation>das Beispiel enthält kein solches Muster</translation>
    </message>
    <message>
        <source>the patterns cannot give these tiles a share of %1; the nearest found is %2</source>
        <translation>mit den Mustern erreichen diese Kacheln keinen Anteil von %1; am nächsten kommt %2</translation>
    </message>
    <message>
        <source>what %1 has at (%2, %3) is nowhere in the example</source>
        <translation>was %1 bei (%2, %3) hat, kommt im Beispiel nirgends vor</translation>
    </message>
    <message>
        <source>the example needs a &quot;file&quot;, or &quot;rows&quot; of characters</source>
        <translation>das Beispiel braucht &quot;file&quot; oder &quot;rows&quot; mit Zeichen</translation>
    </message>
    <message>
        <source>an example has at most %1 cells across</source>
        <translation>ein Beispiel hat höchstens %1 Zellen je Seite</translation>
    </message>
    <message>
        <source>the legend has no colour for &apos;%1&apos;</source>
        <translation>die Legende hat keine Farbe für „%1“</translation>
    </message>
    <message>
        <source>only a Tiled map or a bitmap can have more layers</source>
        <translation>nur eine Tiled-Karte oder eine Bitmap kann weitere Ebenen haben</translation>
    </message>
    <message>
        <source>a cell is painted on layer %1, and the example&apos;s last is %2</source>
        <translation>eine Zelle ist auf Ebene %1 gemalt, die letzte des Beispiels ist aber %2</translation>
    </message>
    <message>
        <source>the cell (%1, %2) is painted with the id %3, which is in none of the example&apos;s tilesets</source>
        <translation>die Zelle (%1, %2) ist mit der ID %3 gemalt, die in keinem Kachelsatz des Beispiels vorkommt</translation>
    </message>
    <message>
        <source>%1 must be the same sort of map as the example, with as many layers</source>
        <translation>%1 muss eine Karte derselben Art wie das Beispiel sein, mit ebenso vielen Ebenen</translation>
    </message>
    <message>
        <source>this picture has more than %1 colours, like a photograph, and each colour would be a tile; use pixel art with fewer colours, or learn from photographs with `train`</source>
        <translation>dieses Bild hat wie ein Foto mehr als %1 Farben, und jede Farbe wäre eine Kachel; nehmen Sie Pixelgrafik mit weniger Farben oder lernen Sie mit `train` aus Fotos</translation>
    </message>
    <message>
        <source>a map has at most %1 cells a side</source>
        <translation>eine Karte hat höchstens %1 Zellen je Seite</translation>
    </message>
    <message>
        <source>a bitmap must be a PNG picture: save pixel art as one, or learn from photographs with `train`</source>
        <translation>eine Bitmap muss ein PNG-Bild sein: Speichern Sie Pixelgrafik als PNG oder lernen Sie mit `train` aus Fotos</translation>
    </message>
    <message>
        <source>a CSV file does not say what its tiles are; use the map as .tmx or .tmj</source>
        <translation>eine CSV-Datei beschreibt ihre Kacheln nicht; verwenden Sie die Karte als .tmx oder .tmj</translation>
    </message>
    <message>
        <source>a tile map is saved as .tmx, .tmj, .png, .csv or .txt</source>
        <translation>eine Kachelkarte wird als .tmx, .tmj, .png, .csv oder .txt gespeichert</translation>
    </message>
    <message>
        <source>this is not a text level, as it holds control characters; an example is a PNG picture, a Tiled map or plain text</source>
        <translation>das ist kein Textlevel, denn es enthält Steuerzeichen; ein Beispiel ist ein PNG-Bild, eine Tiled-Karte oder reiner Text</translation>
    </message>
    <message>
        <source>this level is empty</source>
        <translation>dieses Level ist leer</translation>
    </message>
    <message>
        <source>this data inflates past the %1 cells that the map&apos;s size has room for</source>
        <translation>diese Daten ergeben entpackt mehr als die %1 Zellen, die in die Karte passen</translation>
    </message>
    <message>
        <source>this %1 data is damaged or cut off</source>
        <translation>diese %1-Daten sind beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>this data is cut off in the middle of a cell</source>
        <translation>diese Daten brechen mitten in einer Zelle ab</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a tile id, which is a whole number from 0 to 4294967295</source>
        <translation>„%1“ ist keine Kachel-ID, also keine ganze Zahl von 0 bis 4294967295</translation>
    </message>
    <message>
        <source>this data is damaged: it is not base64</source>
        <translation>diese Daten sind beschädigt: Sie sind kein Base64</translation>
    </message>
    <message>
        <source>this data has %1 cells where the map&apos;s size calls for %2</source>
        <translation>diese Daten haben %1 Zellen, die Kartengröße verlangt aber %2</translation>
    </message>
    <message>
        <source>this file is nested more than %1 deep</source>
        <translation>diese Datei ist mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>this is not a Tiled map or tileset</source>
        <translation>das ist weder eine Karte noch ein Kachelsatz von Tiled</translation>
    </message>
    <message>
        <source>this file is cut off before its end</source>
        <translation>diese Datei bricht vor ihrem Ende ab</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, and should be a whole number from %3 to %4</source>
        <translation>&quot;%1&quot; ist %2, sollte aber eine ganze Zahl von %3 bis %4 sein</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2, and should be a number up to %3</source>
        <translation>&quot;%1&quot; ist %2, sollte aber eine Zahl bis %3 sein</translation>
    </message>
    <message>
        <source>&quot;%1&quot; should be a colour such as #40a0ff</source>
        <translation>&quot;%1&quot; sollte eine Farbe wie #40a0ff sein</translation>
    </message>
    <message>
        <source>the %1 &apos;%2&apos; is not one of %3</source>
        <translation>%1 „%2“ ist keiner der Werte %3</translation>
    </message>
    <message>
        <source>a tileset holds its picture inside it, which Tiled&apos;s JSON cannot; save the map as .tmx</source>
        <translation>ein Kachelsatz hat sein Bild eingebettet, was das JSON von Tiled nicht kann; speichern Sie die Karte als .tmx</translation>
    </message>
    <message>
        <source>this map has no tile layer</source>
        <translation>diese Karte hat keine Kachelebene</translation>
    </message>
    <message>
        <source>the layer &apos;%1&apos; has no data</source>
        <translation>die Ebene „%1“ hat keine Daten</translation>
    </message>
    <message>
        <source>this map&apos;s layers are over the limit of %1 cells</source>
        <translation>die Ebenen dieser Karte überschreiten die Grenze von %1 Zellen</translation>
    </message>
    <message>
        <source>these %1 by %2 cells reach past the map&apos;s size of %3 by %4</source>
        <translation>diese %1 × %2 Zellen ragen über die Kartengröße von %3 × %4 hinaus</translation>
    </message>
    <message>
        <source>the tile id %1 at (%2, %3) of the layer &apos;%4&apos; is out of range: none of the map&apos;s tilesets has it</source>
        <translation>die Kachel-ID %1 bei (%2, %3) der Ebene „%4“ ist ungültig: Kein Kachelsatz der Karte enthält sie</translation>
    </message>
    <message>
        <source>this infinite map has no tiles yet</source>
        <translation>diese unendliche Karte hat noch keine Kacheln</translation>
    </message>
    <message>
        <source>this map&apos;s tiles span %1 by %2 cells, and the limit is %3 a side</source>
        <translation>die Kacheln dieser Karte erstrecken sich über %1 × %2 Zellen, erlaubt sind %3 je Seite</translation>
    </message>
    <message>
        <source>this tileset has no tiles</source>
        <translation>dieser Kachelsatz hat keine Kacheln</translation>
    </message>
    <message>
        <source>this tileset is over the limit of %1 pixels</source>
        <translation>dieser Kachelsatz überschreitet die Grenze von %1 Pixeln</translation>
    </message>
    <message>
        <source>the image %1 of the tileset &apos;%2&apos; is missing</source>
        <translation>das Bild %1 des Kachelsatzes „%2“ fehlt</translation>
    </message>
    <message>
        <source>this image is %1 by %2 pixels, too small for a tile of %3 by %4</source>
        <translation>dieses Bild hat %1 × %2 Pixel, zu wenig für eine Kachel von %3 × %4</translation>
    </message>
    <message>
        <source>a tileset has at most %1 tiles</source>
        <translation>ein Kachelsatz hat höchstens %1 Kacheln</translation>
    </message>
    <message>
        <source>the tileset %1 is missing</source>
        <translation>der Kachelsatz %1 fehlt</translation>
    </message>
    <message>
        <source>%1 is not a tileset</source>
        <translation>%1 ist kein Kachelsatz</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; a share is named like its metric, as in %2</source>
        <translation>es gibt keine Einstellung „%1“; ein Anteil heißt wie seine Metrik, etwa %2</translation>
    </message>
    <message>
        <source>%1 must be from 0 to 1, not &apos;%2&apos;</source>
        <translation>%1 muss zwischen 0 und 1 liegen, nicht bei „%2“</translation>
    </message>
    <message>
        <source>The part of the map that can be walked on</source>
        <translation>Der begehbare Anteil der Karte</translation>
    </message>
    <message>
        <source>The steps between the two farthest walkable cells</source>
        <translation>Die Schritte zwischen den beiden entferntesten begehbaren Zellen</translation>
    </message>
    <message>
        <source>The walkable areas that are cut off from each other</source>
        <translation>Die voneinander getrennten begehbaren Gebiete</translation>
    </message>
    <message>
        <source>How far the patterns&apos; shares are from the example&apos;s, from 0 to 1</source>
        <translation>Wie weit die Anteile der Muster von denen im Beispiel abweichen, von 0 bis 1</translation>
    </message>
    <message>
        <source>The side of the largest square copied from the example</source>
        <translation>Die Seitenlänge des größten aus dem Beispiel kopierten Quadrats</translation>
    </message>
    <message>
        <source>The part of the map that has %1; %2 is asked for</source>
        <translation>Der Anteil der Karte mit %1; verlangt ist %2</translation>
    </message>
    <message>
        <source>tile</source>
        <translation>Kachel</translation>
    </message>
    <message>
        <source>example</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>asked</source>
        <translation>Soll</translation>
    </message>
    <message>
        <source>achieved</source>
        <translation>Ist</translation>
    </message>
    <message>
        <source>patterns: %1, distance of all the maps together from the asked shares: %2
</source>
        <translation>Muster: %1, Abstand aller Karten zusammen von den verlangten Anteilen: %2
</translation>
    </message>
    <message>
        <source>the example has more than %1 different patterns of side %2; use a smaller pattern, less symmetry or fewer tiles</source>
        <translation>das Beispiel hat mehr als %1 verschiedene Muster der Seitenlänge %2; nehmen Sie ein kleineres Muster, weniger Symmetrie oder weniger Kacheln</translation>
    </message>
    <message>
        <source>only %1% of the example fits in the middle of a map, as its windows join in too few ways; %2 gives freer maps</source>
        <translation>nur %1 % des Beispiels passen ins Innere einer Karte, da sich seine Ausschnitte auf zu wenige Arten zusammenfügen; %2 ergibt freiere Karten</translation>
    </message>
    <message>
        <source>cells that are off this map of %1 by %2 are skipped: %3 of %4</source>
        <translation>Zellen außerhalb dieser Karte von %1 × %2 werden übersprungen: %3 von %4</translation>
    </message>
    <message>
        <source>the example has none of these tiles</source>
        <translation>das Beispiel enthält keine dieser Kacheln</translation>
    </message>
    <message>
        <source>a hex or staggered map cannot be mirrored</source>
        <translation>eine hexagonale oder versetzte Karte lässt sich nicht spiegeln</translation>
    </message>
    <message>
        <source>nothing says which tiles can be walked on; list them as &quot;walkable&quot;, or give them that property in the tileset</source>
        <translation>nirgends steht, welche Kacheln begehbar sind; führen Sie sie unter &quot;walkable&quot; auf oder geben Sie ihnen diese Eigenschaft im Kachelsatz</translation>
    </message>
    <message>
        <source>at least %1 tiles are asked for, and a map of %2 by %3 has %4 cells</source>
        <translation>verlangt sind mindestens %1 Kacheln, doch eine Karte von %2 × %3 hat %4 Zellen</translation>
    </message>
    <message>
        <source>at least %1 tiles are asked for, and at most %2 allowed</source>
        <translation>verlangt sind mindestens %1 Kacheln, erlaubt aber höchstens %2</translation>
    </message>
    <message>
        <source>at least %1 tiles are asked for, and no more than %2 fit when they lie %3 apart</source>
        <translation>verlangt sind mindestens %1 Kacheln, doch bei Abstand %3 passen nur %2</translation>
    </message>
    <message>
        <source>no walk can lead from (%1, %2) to (%3, %4)</source>
        <translation>kein Weg kann von (%1, %2) nach (%3, %4) führen</translation>
    </message>
    <message>
        <source>the counts ask for %1 tiles in all, and the map has %2 cells</source>
        <translation>die Anzahlen verlangen insgesamt %1 Kacheln, doch die Karte hat %2 Zellen</translation>
    </message>
    <message>
        <source>at least %1 tiles are asked for, and only %2 cells can have them</source>
        <translation>verlangt sind mindestens %1 Kacheln, doch nur %2 Zellen kommen dafür infrage</translation>
    </message>
    <message>
        <source>at most %1 tiles are allowed, and %2 cells must have them</source>
        <translation>erlaubt sind höchstens %1 Kacheln, doch %2 Zellen müssen sie haben</translation>
    </message>
    <message>
        <source>this pin</source>
        <translation>dieser Pin</translation>
    </message>
    <message>
        <source>this ban</source>
        <translation>dieses Verbot</translation>
    </message>
    <message>
        <source>this border</source>
        <translation>dieser Rand</translation>
    </message>
    <message>
        <source>this ground</source>
        <translation>dieser Boden</translation>
    </message>
    <message>
        <source>this count</source>
        <translation>diese Anzahl</translation>
    </message>
    <message>
        <source>this separation</source>
        <translation>dieser Abstand</translation>
    </message>
    <message>
        <source>this longest run</source>
        <translation>diese längste Reihe</translation>
    </message>
    <message>
        <source>this mirror</source>
        <translation>diese Spiegelung</translation>
    </message>
    <message>
        <source>this path</source>
        <translation>dieser Pfad</translation>
    </message>
    <message>
        <source>the demand that all be connected</source>
        <translation>die Forderung nach Zusammenhang</translation>
    </message>
    <message>
        <source>%1 takes part</source>
        <translation>%1 ist beteiligt</translation>
    </message>
    <message>
        <source>and more besides</source>
        <translation>und weitere</translation>
    </message>
    <message>
        <source>the tile that is kept</source>
        <translation>die behaltene Kachel</translation>
    </message>
    <message>
        <source>the tile that is drawn</source>
        <translation>die gezeichnete Kachel</translation>
    </message>
    <message>
        <source>the tile that is stamped</source>
        <translation>die gestempelte Kachel</translation>
    </message>
    <message>
        <source>%1 at (%2, %3) takes part</source>
        <translation>%1 bei (%2, %3) ist beteiligt</translation>
    </message>
    <message>
        <source>the example&apos;s patterns cannot fill a map of %1 by %2; try a smaller pattern, periodic_input, fewer banned patterns or a larger example</source>
        <translation>die Muster des Beispiels können eine Karte von %1 × %2 nicht füllen; versuchen Sie ein kleineres Muster, periodic_input, weniger verbotene Muster oder ein größeres Beispiel</translation>
    </message>
    <message>
        <source>there is no such map: no tile fits at (%1, %2)</source>
        <translation>eine solche Karte gibt es nicht: Bei (%1, %2) passt keine Kachel</translation>
    </message>
    <message>
        <source>there is no such map: %1</source>
        <translation>eine solche Karte gibt es nicht: %1</translation>
    </message>
    <message>
        <source>try another seed or size, a smaller pattern, periodic_output=false, fewer constraints, or an example that shows more ways to fit</source>
        <translation>versuchen Sie einen anderen Seed, eine andere Größe, ein kleineres Muster, periodic_output=false, weniger Vorgaben oder ein Beispiel mit mehr Kombinationen</translation>
    </message>
    <message>
        <source>try a wider count, or ask for a share of those tiles that is near it</source>
        <translation>lockern Sie die Anzahl oder verlangen Sie einen Anteil dieser Kacheln, der ihr nahekommt</translation>
    </message>
    <message>
        <source>try a larger share of walkable tiles, or draw more doors and junctions in the example</source>
        <translation>versuchen Sie einen größeren Anteil begehbarer Kacheln oder zeichnen Sie mehr Türen und Kreuzungen ins Beispiel</translation>
    </message>
    <message>
        <source>no map was found within the budget, though there may be one; the search was stuck at (%1, %2)</source>
        <translation>im Rahmen des Budgets fand sich keine Karte, obwohl es eine geben kann; die Suche hing bei (%1, %2) fest</translation>
    </message>
    <message>
        <source>a map of %1 by %2 with %3 patterns takes too much memory; make it smaller, or use a smaller pattern</source>
        <translation>eine Karte von %1 × %2 mit %3 Mustern braucht zu viel Speicher; verkleinern Sie die Karte oder das Muster</translation>
    </message>
    <message>
        <source>%1 tiles, and which may lie side by side</source>
        <translation>%1 Kacheln und ihre erlaubten Nachbarn</translation>
    </message>
    <message>
        <source>%1 overlapping patterns of side %2</source>
        <translation>%1 überlappende Muster der Seitenlänge %2</translation>
    </message>
    <message>
        <source>Text level</source>
        <translation>Textlevel</translation>
    </message>
    <message>
        <source>only a trained model can stamp a picture; name a piece of the example with &quot;from&quot; and &quot;size&quot;</source>
        <translation>nur ein trainiertes Modell kann ein Bild stempeln; geben Sie mit &quot;from&quot; und &quot;size&quot; einen Ausschnitt des Beispiels an</translation>
    </message>
    <message>
        <source>this stamp&apos;s piece does not lie within the example, which is %1 by %2 cells</source>
        <translation>der Ausschnitt dieses Stempels liegt nicht im Beispiel, das %1 × %2 Zellen hat</translation>
    </message>
    <message>
        <source>this stamp lies partly or wholly off the map</source>
        <translation>dieser Stempel liegt ganz oder teilweise außerhalb der Karte</translation>
    </message>
    <message>
        <source>this example is a map, not a trained model</source>
        <translation>dieses Beispiel ist eine Karte, kein trainiertes Modell</translation>
    </message>
    <message>
        <source>the weights in %1 belong to another model, whose codes mean other things: their checksum is %2, not %3. Put the right file back, or train again</source>
        <translation>die Gewichte in %1 gehören zu einem anderen Modell, dessen Codes anderes bedeuten: Ihre Prüfsumme ist %2, nicht %3. Stellen Sie die richtige Datei wieder her oder trainieren Sie neu</translation>
    </message>
    <message>
        <source>the run failed unexpectedly: %1</source>
        <translation>der Lauf ist unerwartet gescheitert: %1</translation>
    </message>
    <message>
        <source>The grammar has errors. Mend those first.</source>
        <translation>Die Grammatik enthält Fehler. Beheben Sie diese zuerst.</translation>
    </message>
    <message>
        <source>From here the recipe fell short in each of %1 tries. Go back a step.</source>
        <translation>Von hier aus scheiterte das Rezept in allen %1 Versuchen. Gehen Sie einen Schritt zurück.</translation>
    </message>
    <message>
        <source>this is no mission: export a sample of a grammar as JSON</source>
        <translation>das ist keine Mission: Exportieren Sie eine Probe einer Grammatik als JSON</translation>
    </message>
    <message>
        <source>a mission needs from 1 to %1 nodes to be laid out</source>
        <translation>zum Anordnen braucht eine Mission 1 bis %1 Knoten</translation>
    </message>
    <message>
        <source>two nodes have the id &apos;%1&apos;</source>
        <translation>zwei Knoten haben die ID „%1“</translation>
    </message>
    <message>
        <source>there is no node &apos;%1&apos;</source>
        <translation>es gibt keinen Knoten „%1“</translation>
    </message>
    <message>
        <source>the name of a heatmap must end in .png, .svg, .pdf or .csv</source>
        <translation>der Name einer Heatmap muss auf .png, .svg, .pdf oder .csv enden</translation>
    </message>
    <message>
        <source>the name of a picture must end in .png, .svg or .pdf</source>
        <translation>der Name eines Bilds muss auf .png, .svg oder .pdf enden</translation>
    </message>
    <message>
        <source>the picture is too big for a PNG file; try .svg or .pdf</source>
        <translation>das Bild ist zu groß für eine PNG-Datei; versuchen Sie .svg oder .pdf</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>diese Datei gibt es nicht</translation>
    </message>
    <message>
        <source>Comparing before and after</source>
        <translation>Vorher und Nachher werden verglichen</translation>
    </message>
    <message>
        <source>it is damaged, or from a newer Oddsmith</source>
        <translation>die Datei ist beschädigt oder stammt aus einem neueren Oddsmith</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>Anlernen</translation>
    </message>
    <message>
        <source>the extension picks the format: use .png, .svg, .pdf or %1</source>
        <translation>die Endung bestimmt das Format: Verwenden Sie .png, .svg, .pdf oder %1</translation>
    </message>
    <message>
        <source>cannot save this file: there is no folder %1</source>
        <translation>diese Datei lässt sich nicht speichern: Es gibt keinen Ordner %1</translation>
    </message>
    <message>
        <source>a gallery is a picture of at most %1 samples; for data, use &apos;oddsmith sample&apos;</source>
        <translation>eine Galerie ist ein Bild von höchstens %1 Proben; für Daten verwenden Sie „oddsmith sample“</translation>
    </message>
    <message>
        <source>this kind of generator has no probabilities to ask for</source>
        <translation>diese Art von Generator hat keine abfragbaren Wahrscheinlichkeiten</translation>
    </message>
    <message>
        <source>a range needs two metrics, and this generator has %1; define more, or give %2</source>
        <translation>eine Bandbreite braucht zwei Metriken, dieser Generator hat %1; definieren Sie weitere oder geben Sie %2 an</translation>
    </message>
    <message>
        <source>this kind of generator cannot tell its most probable sample</source>
        <translation>diese Art von Generator kann ihre wahrscheinlichste Probe nicht bestimmen</translation>
    </message>
    <message>
        <source>no query holds in the most probable world
</source>
        <translation>in der wahrscheinlichsten Welt gilt keine Anfrage
</translation>
    </message>
    <message>
        <source>left out for want of a value on an axis: %1 of %2 samples</source>
        <translation>mangels Wert auf einer Achse ausgelassen: %1 von %2 Proben</translation>
    </message>
    <message>
        <source>the extension picks the format: use .png, .svg, .pdf%1 or .json</source>
        <translation>die Endung bestimmt das Format: Verwenden Sie .png, .svg, .pdf%1 oder .json</translation>
    </message>
    <message>
        <source>%1: no errors
method: %2 (%3)
metrics: %4
</source>
        <translation>%1: keine Fehler
Verfahren: %2 (%3)
Metriken: %4
</translation>
    </message>
    <message>
        <source>cannot write the results: %1</source>
        <translation>die Ergebnisse lassen sich nicht schreiben: %1</translation>
    </message>
    <message>
        <source>samples: %1, different samples: %2, different graphs: %3</source>
        <translation>Proben: %1, verschiedene Proben: %2, verschiedene Graphen: %3</translation>
    </message>
    <message>
        <source>samples: %1, different samples: %2</source>
        <translation>Proben: %1, verschiedene Proben: %2</translation>
    </message>
    <message>
        <source>no sample has a value</source>
        <translation>keine Probe hat einen Wert</translation>
    </message>
    <message>
        <source>mean %1 ± %2, from %3 to %4</source>
        <translation>Mittel %1 ± %2, von %3 bis %4</translation>
    </message>
    <message>
        <source>the samples are approximate (%1)</source>
        <translation>die Proben sind Näherungen (%1)</translation>
    </message>
    <message>
        <source>the samples are approximate. %1: %2</source>
        <translation>die Proben sind Näherungen. %1: %2</translation>
    </message>
    <message>
        <source>different samples: %1, different graphs: %2</source>
        <translation>verschiedene Proben: %1, verschiedene Graphen: %2</translation>
    </message>
    <message>
        <source>different samples: %1</source>
        <translation>verschiedene Proben: %1</translation>
    </message>
    <message>
        <source>before: %1 of %2 meet the target, %3
</source>
        <translation>vorher: %1 von %2 erfüllen das Ziel, %3
</translation>
    </message>
    <message>
        <source>after round %1: %2 of %3 meet the target, %4
</source>
        <translation>nach Runde %1: %2 von %3 erfüllen das Ziel, %4
</translation>
    </message>
    <message>
        <source>a fault in Oddsmith itself: %1</source>
        <translation>ein Fehler in Oddsmith selbst: %1</translation>
    </message>
    <message>
        <source>there is no command &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>es gibt keinen Befehl „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>there is no command &apos;%1&apos;</source>
        <translation>es gibt keinen Befehl „%1“</translation>
    </message>
    <message>
        <source>a trained model is saved as a .tiles.json file</source>
        <translation>ein trainiertes Modell wird als .tiles.json-Datei gespeichert</translation>
    </message>
    <message>
        <source>the preview is a .png file</source>
        <translation>die Vorschau ist eine .png-Datei</translation>
    </message>
    <message>
        <source>the preview would overwrite a picture that is trained on</source>
        <translation>die Vorschau würde ein Trainingsbild überschreiben</translation>
    </message>
    <message>
        <source>cannot save this file: it is a folder</source>
        <translation>diese Datei lässt sich nicht speichern: Es ist ein Ordner</translation>
    </message>
    <message>
        <source>--offset takes X,Y in pixels, not &apos;%1&apos;</source>
        <translation>--offset erwartet X,Y in Pixeln, nicht „%1“</translation>
    </message>
    <message>
        <source>there are more masks or offsets than pictures</source>
        <translation>es gibt mehr Masken oder Versätze als Bilder</translation>
    </message>
    <message>
        <source>no grid shows in this picture, so a tile is taken to be %1 pixels; --tile sets it</source>
        <translation>in diesem Bild ist kein Raster erkennbar, daher werden %1 Pixel je Kachel angenommen; einstellbar mit --tile</translation>
    </message>
    <message>
        <source>the grid has tiles of %1 pixels and starts at %2,%3; --tile and --offset set it</source>
        <translation>das Raster hat Kacheln von %1 Pixeln und beginnt bei %2,%3; einstellbar mit --tile und --offset</translation>
    </message>
    <message>
        <source>a resumed model keeps its pictures, masks, grid, codes and channels; to change them, train on the pictures again</source>
        <translation>ein fortgesetztes Modell behält Bilder, Masken, Raster, Codes und Kanäle; um sie zu ändern, trainieren Sie neu mit den Bildern</translation>
    </message>
    <message>
        <source>training, at %1 dB</source>
        <translation>Training, bei %1 dB</translation>
    </message>
    <message>
        <source>stopped and saved after step %1; to go on: oddsmith train %2 -o %3
</source>
        <translation>nach Schritt %1 gestoppt und gespeichert; zum Fortsetzen: oddsmith train %2 -o %3
</translation>
    </message>
    <message>
        <source>%1 steps in %2 s, %3 a second; PSNR %4 dB; %5 of %6 codes in use
</source>
        <translation>%1 Schritte in %2 s, %3 pro Sekunde; PSNR %4 dB; %5 von %6 Codes genutzt
</translation>
    </message>
    <message>
        <source>only a logic program has atoms to explain</source>
        <translation>nur ein Logikprogramm hat Atome zum Erklären</translation>
    </message>
    <message>
        <source>this text is not UTF-8, and it is garbled when read as Windows-1252; save it as UTF-8 from the program that wrote it</source>
        <translation>dieser Text ist kein UTF-8 und als Windows-1252 unleserlich; speichern Sie ihn im Ursprungsprogramm als UTF-8</translation>
    </message>
    <message>
        <source>this is not a kind of file that Oddsmith opens; the name of a logic program ends in .pl, that of a generator in English in .gen, that of a grammar in .grammar.json, that of a layout in .layout.json, that of a level in .level.json, and that of a tile map in .tiles.json, .png, .tmx, .tmj or .txt</source>
        <translation>diese Art von Datei öffnet Oddsmith nicht; der Name eines Logikprogramms endet auf .pl, der eines Englisch-Generators auf .gen, der einer Grammatik auf .grammar.json, der eines Layouts auf .layout.json, der eines Levels auf .level.json und der einer Kachelkarte auf .tiles.json, .png, .tmx, .tmj oder .txt</translation>
    </message>
    <message>
        <source>a folder has no text to rewrite; open one of its files</source>
        <translation>ein Ordner hat keinen Text zum Umschreiben; öffnen Sie eine seiner Dateien</translation>
    </message>
    <message>
        <source>both shares cannot be met, so this replaces &apos;%1&apos; on line %2</source>
        <translation>beide Anteile sind nicht zugleich erfüllbar, daher ersetzt dies „%1“ in Zeile %2</translation>
    </message>
    <message>
        <source>a number can have 13 digits at most</source>
        <translation>eine Zahl darf höchstens 13 Ziffern haben</translation>
    </message>
    <message>
        <source>&apos;%1&apos;</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>Drawing samples, keeping %1%</source>
        <translation>Proben werden gezogen, %1 % behalten</translation>
    </message>
    <message>
        <source>there is no numeric setting &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>es gibt keine numerische Einstellung „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>there is no numeric setting &apos;%1&apos;; this generator has none</source>
        <translation>es gibt keine numerische Einstellung „%1“; dieser Generator hat keine</translation>
    </message>
    <message>
        <source>there is no numeric setting &apos;%1&apos;; this generator has %2</source>
        <translation>es gibt keine numerische Einstellung „%1“; dieser Generator hat %2</translation>
    </message>
    <message>
        <source>there are no samples in this file</source>
        <translation>diese Datei enthält keine Proben</translation>
    </message>
    <message>
        <source>this sample came before, and is counted again; do the shards overlap? Repeats in all: %1</source>
        <translation>diese Probe kam schon vor und wird erneut gezählt; überlappen sich die Teildateien? Wiederholungen insgesamt: %1</translation>
    </message>
    <message>
        <source>samples %1 to %2 are not in the files; is a shard missing?</source>
        <translation>die Proben %1 bis %2 stehen nicht in den Dateien; fehlt eine Teildatei?</translation>
    </message>
    <message>
        <source>cannot read this file to its end</source>
        <translation>diese Datei lässt sich nicht bis zum Ende lesen</translation>
    </message>
    <message>
        <source>this sample has no metric &apos;%1&apos;, as the first has; is it from another generator?</source>
        <translation>dieser Probe fehlt die Metrik „%1“, die die erste hat; stammt sie von einem anderen Generator?</translation>
    </message>
    <message>
        <source>steering is saved in a .pl, .gen or .json file, and this is none; for a map, make a .tiles.json that names it as the example</source>
        <translation>die Steuerung wird in einer .pl-, .gen- oder .json-Datei gespeichert, und dies ist keine; legen Sie für eine Karte eine .tiles.json an, die sie als Beispiel nennt</translation>
    </message>
    <message>
        <source>the steering has no entry %1; it has %2</source>
        <translation>die Steuerung hat keinen Eintrag %1; sie hat %2</translation>
    </message>
    <message>
        <source>what this lesson changes is not as it was; lessons go off from the last and on from the first, and edits to the same numbers must be undone</source>
        <translation>was diese Lektion ändert, ist nicht mehr wie zuvor; Lektionen werden von der letzten her aus- und von der ersten her eingeschaltet, und Änderungen an denselben Zahlen müssen rückgängig gemacht werden</translation>
    </message>
    <message>
        <source>none of %1 draws met &apos;%2&apos;, so its acceptance rate is likely under %3%; teach the generator toward it, or loosen it</source>
        <translation>keine von %1 Ziehungen erfüllte „%2“, die Annahmequote liegt also wohl unter %3 %; lernen Sie den Generator darauf an oder lockern Sie die Forderung</translation>
    </message>
    <message>
        <source>each requirement was met, but none of %1 draws met them all, so their acceptance rate is likely under %2%; teach the generator toward them, or loosen or drop one</source>
        <translation>jede Forderung wurde erfüllt, doch keine von %1 Ziehungen erfüllte alle, die Annahmequote liegt also wohl unter %2 %; lernen Sie den Generator darauf an oder lockern oder streichen Sie eine</translation>
    </message>
    <message>
        <source>the probabilities leave out Require and Prefer, which act on samples</source>
        <translation>die Wahrscheinlichkeiten lassen Fordern und Bevorzugen außer Acht, da diese auf Proben wirken</translation>
    </message>
    <message>
        <source>the steering is against the most probable sample, and the next cannot be told; switch the steering off to see it</source>
        <translation>die Steuerung spricht gegen die wahrscheinlichste Probe, und die nächste ist nicht bestimmbar; schalten Sie die Steuerung aus, um sie zu sehen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot name a metric; use one word, such as bend_share</source>
        <translation>„%1“ eignet sich nicht als Name einer Metrik; verwenden Sie ein einzelnes Wort wie bend_share</translation>
    </message>
    <message>
        <source>there is a metric &apos;%1&apos; already; give this one another name</source>
        <translation>es gibt schon eine Metrik „%1“; geben Sie dieser einen anderen Namen</translation>
    </message>
    <message>
        <source>Defined as %1.</source>
        <translation>Definiert als %1.</translation>
    </message>
    <message>
        <source>a preference ends in a colon and a weight of 0 or more, as in &apos;loops &gt; 2 : 5&apos;</source>
        <translation>eine Präferenz endet mit einem Doppelpunkt und einem Gewicht ab 0, etwa „loops &gt; 2 : 5“</translation>
    </message>
    <message>
        <source>a metric has a name, an equals sign and an expression, as in &apos;bends = turns / 2&apos;</source>
        <translation>eine Metrik besteht aus Name, Gleichheitszeichen und Ausdruck, etwa „bends = turns / 2“</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no way to steer; did you mean &apos;%2&apos;?</source>
        <translation>„%1“ ist keine Art der Steuerung; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>a line of steering goes on with require, prefer or metric</source>
        <translation>eine Steuerungszeile geht mit require, prefer oder metric weiter</translation>
    </message>
    <message>
        <source>this needs just one of the fields &quot;require&quot;, &quot;prefer&quot;, &quot;metric&quot; and &quot;taught&quot;</source>
        <translation>hier ist genau eines der Felder &quot;require&quot;, &quot;prefer&quot;, &quot;metric&quot; und &quot;taught&quot; nötig</translation>
    </message>
    <message>
        <source>a weight cannot be negative</source>
        <translation>ein Gewicht darf nicht negativ sein</translation>
    </message>
    <message>
        <source>a sweep has from 1 to %1 steps</source>
        <translation>eine Messreihe hat 1 bis %1 Schritte</translation>
    </message>
    <message>
        <source>Sweeping, at %1 = %2</source>
        <translation>Messreihe, bei %1 = %2</translation>
    </message>
    <message>
        <source>this generator has no weights to teach, and no numeric settings to tune</source>
        <translation>dieser Generator hat weder Gewichte zum Anlernen noch numerische Einstellungen zum Abstimmen</translation>
    </message>
    <message>
        <source>the settings alone cannot make most samples meet this target; require it as well</source>
        <translation>mit den Einstellungen allein erfüllen die meisten Proben dieses Ziel nicht; fordern Sie es zusätzlich</translation>
    </message>
    <message>
        <source>Tuning the settings</source>
        <translation>Einstellungen werden abgestimmt</translation>
    </message>
    <message>
        <source>Tuning %1, round %2</source>
        <translation>%1 wird abgestimmt, Runde %2</translation>
    </message>
    <message>
        <source>%1 goes from %2 to %3</source>
        <translation>%1 geht von %2 auf %3</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; did you mean &apos;%2&apos;?</source>
        <translation>es gibt keine Einstellung „%1“; meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>there is no setting &apos;%1&apos;; a grammar has applications, recipe, weight.RULE and steps.STEP</source>
        <translation>es gibt keine Einstellung „%1“; eine Grammatik hat applications, recipe, weight.REGEL und steps.SCHRITT</translation>
    </message>
    <message>
        <source>a picture does not say what its tiles are; make a tileset of it in Tiled, and list the .tsx</source>
        <translation>ein Bild beschreibt seine Kacheln nicht; machen Sie in Tiled einen Kachelsatz daraus und tragen Sie die .tsx ein</translation>
    </message>
    <message>
        <source>no room has an &quot;imagine&quot;, so nobody of this cast appears</source>
        <translation>kein Raum hat ein &quot;imagine&quot;, daher tritt niemand aus dieser Besetzung auf</translation>
    </message>
    <message>
        <source>%1 is not a piece of the model&apos;s pictures, and its %2 by %3 pixels are not whole tiles of %4; cut it along the grid</source>
        <translation>%1 ist kein Ausschnitt der Bilder des Modells, und seine %2 × %3 Pixel ergeben keine ganzen Kacheln der Größe %4; schneiden Sie es am Raster zu</translation>
    </message>
    <message>
        <source>this picture, of %1 by %2 pixels, is too large: training takes up to 4096 by 4096 pixels. Cut out a typical part</source>
        <translation>dieses Bild mit %1 × %2 Pixeln ist zu groß: Das Training erlaubt bis zu 4096 × 4096 Pixel. Schneiden Sie einen typischen Teil aus</translation>
    </message>
    <message>
        <source>this cannot be read as a picture: it is damaged, or is not a PNG, JPEG, BMP or GIF</source>
        <translation>das ist nicht als Bild lesbar: Es ist beschädigt oder kein PNG, JPEG, BMP oder GIF</translation>
    </message>
    <message>
        <source>at %1: %2</source>
        <translation>bei %1: %2</translation>
    </message>
    <message>
        <source>Sweeping</source>
        <translation>Messreihe läuft</translation>
    </message>
    <message>
        <source>pass: %1
</source>
        <translation>bestanden: %1
</translation>
    </message>
    <message>
        <source>FAIL: %1
</source>
        <translation>FEHLGESCHLAGEN: %1
</translation>
    </message>
    <message>
        <source>the test &apos;%1&apos; fails: %2</source>
        <translation>der Test „%1“ schlägt fehl: %2</translation>
    </message>
    <message>
        <source>for example: %1</source>
        <translation>zum Beispiel: %1</translation>
    </message>
    <message>
        <source>%1 of %2 tests pass
</source>
        <translation>%1 von %2 Tests bestanden
</translation>
    </message>
    <message>
        <source>steering kept %1 of the draws
</source>
        <translation>die Steuerung behielt %1 der Ziehungen
</translation>
    </message>
    <message>
        <source>that is rare; teaching can make such samples common: oddsmith learn %1 --toward &quot;%2&quot; -o OUT</source>
        <translation>das ist selten; durch Anlernen können solche Proben häufig werden: oddsmith learn %1 --toward &quot;%2&quot; -o OUT</translation>
    </message>
    <message>
        <source>the first %1
</source>
        <translation>nur die ersten – %1
</translation>
    </message>
    <message>
        <source>this holds samples, which only range, compare and pairs read; give the generator</source>
        <translation>dies enthält Proben, die nur range, compare und pairs lesen; geben Sie den Generator an</translation>
    </message>
    <message>
        <source>a range is of one generator, or of several .jsonl files of samples</source>
        <translation>eine Bandbreite gilt für einen Generator oder für mehrere .jsonl-Dateien mit Proben</translation>
    </message>
    <message>
        <source>--imagine is for generators in English</source>
        <translation>--imagine gilt nur für Englisch-Generatoren</translation>
    </message>
    <message>
        <source>these samples have other metrics; are they from another generator?</source>
        <translation>diese Proben haben andere Metriken; stammen sie von einem anderen Generator?</translation>
    </message>
    <message>
        <source>there are no weights to count, so the settings are tuned toward %1
</source>
        <translation>es gibt keine Gewichte zum Auszählen, daher werden die Einstellungen auf %1 abgestimmt
</translation>
    </message>
    <message>
        <source>%1 is too large</source>
        <translation>%1 ist zu groß</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a whole number of %2 or more</source>
        <translation>„%1“ ist keine ganze Zahl ab %2</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not NAME=VALUE</source>
        <translation>„%1“ hat nicht die Form NAME=VALUE</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a positive number</source>
        <translation>„%1“ ist keine positive Zahl</translation>
    </message>
    <message>
        <source>Override a setting, such as a param</source>
        <translation>Eine Einstellung überschreiben, etwa ein param</translation>
    </message>
    <message>
        <source>Define a metric by an expression</source>
        <translation>Eine Metrik durch einen Ausdruck definieren</translation>
    </message>
    <message>
        <source>What a generator in English makes, as in &quot;five cats&quot;</source>
        <translation>Was ein Englisch-Generator erzeugt, etwa &quot;five cats&quot;</translation>
    </message>
    <message>
        <source>Set aside the requirements and preferences that the file holds</source>
        <translation>Die Forderungen und Präferenzen der Datei ignorieren</translation>
    </message>
    <message>
        <source>The seed (default 1)</source>
        <translation>Der Seed (Standard: 1)</translation>
    </message>
    <message>
        <source>Threads (default: one for each core)</source>
        <translation>Threads (Standard: einer je Kern)</translation>
    </message>
    <message>
        <source>Give up after this long</source>
        <translation>Nach dieser Zeit aufgeben</translation>
    </message>
    <message>
        <source>The generator</source>
        <translation>Der Generator</translation>
    </message>
    <message>
        <source>Keep only samples that meet a condition</source>
        <translation>Nur Proben behalten, die eine Bedingung erfüllen</translation>
    </message>
    <message>
        <source>Multiply the odds of those that meet one</source>
        <translation>Die Chancen der Proben multiplizieren, die eine Bedingung erfüllen</translation>
    </message>
    <message>
        <source>Most draws for one steered sample (default %1)</source>
        <translation>Höchstzahl der Ziehungen je gesteuerter Probe (Standard: %1)</translation>
    </message>
    <message>
        <source>How many samples (default %1)</source>
        <translation>Anzahl der Proben (Standard: %1)</translation>
    </message>
    <message>
        <source>The index of the first (default 0)</source>
        <translation>Der Index der ersten (Standard: 0)</translation>
    </message>
    <message>
        <source>Report variety and each metric&apos;s mean on standard error</source>
        <translation>Vielfalt und Mittel jeder Metrik auf der Standardfehlerausgabe melden</translation>
    </message>
    <message>
        <source>Explain why an atom holds in a sample, or why not</source>
        <translation>Erklären, warum ein Atom in einer Probe gilt oder nicht</translation>
    </message>
    <message>
        <source>Such as &apos;reached(7)&apos;</source>
        <translation>Etwa &apos;reached(7)&apos;</translation>
    </message>
    <message>
        <source>Which sample (default 0)</source>
        <translation>Welche Probe (Standard: 0)</translation>
    </message>
    <message>
        <source>Also open what owes nothing to chance</source>
        <translation>Auch aufklappen, was nicht vom Zufall abhängt</translation>
    </message>
    <message>
        <source>A metric or an expression (default: the first metric)</source>
        <translation>Eine Metrik oder ein Ausdruck (Standard: die erste Metrik)</translation>
    </message>
    <message>
        <source>A metric or an expression (default: the second)</source>
        <translation>Eine Metrik oder ein Ausdruck (Standard: die zweite)</translation>
    </message>
    <message>
        <source>Plot the expressive range over two metrics</source>
        <translation>Die Bandbreite über zwei Metriken darstellen</translation>
    </message>
    <message>
        <source>The generator, or a .jsonl file of samples, or -</source>
        <translation>Der Generator, eine .jsonl-Datei mit Proben oder -</translation>
    </message>
    <message>
        <source>More files of samples</source>
        <translation>Weitere Dateien mit Proben</translation>
    </message>
    <message>
        <source>A .png, .svg, .pdf or .csv file</source>
        <translation>Eine .png-, .svg-, .pdf- oder .csv-Datei</translation>
    </message>
    <message>
        <source>List or change the steering that a file holds</source>
        <translation>Die Steuerung einer Datei auflisten oder ändern</translation>
    </message>
    <message>
        <source>Switch off the entry with this number</source>
        <translation>Den Eintrag mit dieser Nummer ausschalten</translation>
    </message>
    <message>
        <source>Switch it on</source>
        <translation>Ihn einschalten</translation>
    </message>
    <message>
        <source>Remove it, undoing it if it is a lesson</source>
        <translation>Ihn entfernen; eine Lektion wird dabei rückgängig gemacht</translation>
    </message>
    <message>
        <source>Remove a lesson&apos;s entry, and keep what it taught</source>
        <translation>Den Eintrag einer Lektion entfernen und das Gelernte behalten</translation>
    </message>
    <message>
        <source>Where to save the changes (default: the file itself)</source>
        <translation>Wohin die Änderungen gespeichert werden (Standard: die Datei selbst)</translation>
    </message>
    <message>
        <source>Print JSON, at full precision</source>
        <translation>JSON in voller Genauigkeit ausgeben</translation>
    </message>
    <message>
        <source>Also save the plots, as .png, .svg, .pdf or .csv</source>
        <translation>Auch die Diagramme speichern, als .png, .svg, .pdf oder .csv</translation>
    </message>
    <message>
        <source>Show how each metric shifts between two generators</source>
        <translation>Zeigen, wie sich jede Metrik zwischen zwei Generatoren verschiebt</translation>
    </message>
    <message>
        <source>The second (default: the same file)</source>
        <translation>Der zweite (Standard: dieselbe Datei)</translation>
    </message>
    <message>
        <source>Override a setting in the second only</source>
        <translation>Eine Einstellung nur im zweiten überschreiben</translation>
    </message>
    <message>
        <source>--require and --prefer act on the second only. With nothing else to tell them apart, the first is the file without its own steering.</source>
        <translation>--require und --prefer wirken nur auf den zweiten. Unterscheidet sie sonst nichts, ist der erste die Datei ohne ihre eigene Steuerung.</translation>
    </message>
    <message>
        <source>Measure the metrics at several values of a setting</source>
        <translation>Die Metriken bei mehreren Werten einer Einstellung messen</translation>
    </message>
    <message>
        <source>Without one, the settings are listed</source>
        <translation>Ohne Angabe werden die Einstellungen aufgelistet</translation>
    </message>
    <message>
        <source>The first value (default: the setting&apos;s own range)</source>
        <translation>Der erste Wert (Standard: der Bereich der Einstellung)</translation>
    </message>
    <message>
        <source>The last value</source>
        <translation>Der letzte Wert</translation>
    </message>
    <message>
        <source>How many values (default 10)</source>
        <translation>Anzahl der Werte (Standard: 10)</translation>
    </message>
    <message>
        <source>A metric for the table (default: the first four)</source>
        <translation>Eine Metrik für die Tabelle (Standard: die ersten vier)</translation>
    </message>
    <message>
        <source>Save a sample as a picture or as data</source>
        <translation>Eine Probe als Bild oder als Daten speichern</translation>
    </message>
    <message>
        <source>Save a gallery of so many, from that one on</source>
        <translation>Eine Galerie mit so vielen Proben speichern, ab jener</translation>
    </message>
    <message>
        <source>Save the probabilities in place of a sample</source>
        <translation>Die Wahrscheinlichkeiten statt einer Probe speichern</translation>
    </message>
    <message>
        <source>Save the single most probable sample</source>
        <translation>Die wahrscheinlichste Probe speichern</translation>
    </message>
    <message>
        <source>A .png, .svg, .pdf or .json file, or a format of the kind&apos;s own</source>
        <translation>Eine .png-, .svg-, .pdf- oder .json-Datei oder ein eigenes Format der Generatorart</translation>
    </message>
    <message>
        <source>Print the probability of each query</source>
        <translation>Die Wahrscheinlichkeit jeder Anfrage ausgeben</translation>
    </message>
    <message>
        <source>Print one JSON object, at full precision</source>
        <translation>Ein JSON-Objekt in voller Genauigkeit ausgeben</translation>
    </message>
    <message>
        <source>List the queries that hold in the most probable world</source>
        <translation>Die Anfragen auflisten, die in der wahrscheinlichsten Welt gelten</translation>
    </message>
    <message>
        <source>Refit the weights to examples, or toward a target</source>
        <translation>Die Gewichte an Beispiele oder ein Ziel anpassen</translation>
    </message>
    <message>
        <source>Sample lines, or ProbLog&apos;s examples</source>
        <translation>Probenzeilen oder ProbLog-Beispiele</translation>
    </message>
    <message>
        <source>A condition that more samples should meet</source>
        <translation>Eine Bedingung, die mehr Proben erfüllen sollen</translation>
    </message>
    <message>
        <source>Rounds of teaching (default: until nearly all samples meet it)</source>
        <translation>Lernrunden (Standard: bis fast alle Proben sie erfüllen)</translation>
    </message>
    <message>
        <source>Tune this numeric setting, in place of the weights</source>
        <translation>Diese numerische Einstellung statt der Gewichte abstimmen</translation>
    </message>
    <message>
        <source>List the lesson in the file, so that it can be undone (default: with --toward)</source>
        <translation>Die Lektion in der Datei vermerken, damit sie sich rückgängig machen lässt (Standard: mit --toward)</translation>
    </message>
    <message>
        <source>The taught generator</source>
        <translation>Der angelernte Generator</translation>
    </message>
    <message>
        <source>Learn a tile map generator from pictures</source>
        <translation>Einen Kachelkarten-Generator aus Bildern lernen</translation>
    </message>
    <message>
        <source>Pictures of maps, or a trained .tiles.json to resume</source>
        <translation>Bilder von Karten oder eine trainierte .tiles.json zum Fortsetzen</translation>
    </message>
    <message>
        <source>A tile&apos;s side, 4 to 64 (default: guessed)</source>
        <translation>Seitenlänge einer Kachel, 4 bis 64 (Standard: geschätzt)</translation>
    </message>
    <message>
        <source>How many codes, 2 to 256 (default 12)</source>
        <translation>Anzahl der Codes, 2 bis 256 (Standard: 12)</translation>
    </message>
    <message>
        <source>Where each picture&apos;s grid starts (default: guessed)</source>
        <translation>Wo das Raster jedes Bilds beginnt (Standard: geschätzt)</translation>
    </message>
    <message>
        <source>X,Y</source>
        <translation>X,Y</translation>
    </message>
    <message>
        <source>For each picture, white where one can walk</source>
        <translation>Je Bild eine Maske, weiß, wo es begehbar ist</translation>
    </message>
    <message>
        <source>How long to train (default 60)</source>
        <translation>Dauer des Trainings (Standard: 60)</translation>
    </message>
    <message>
        <source>Train so many steps, repeatably</source>
        <translation>So viele Schritte trainieren, reproduzierbar</translation>
    </message>
    <message>
        <source>The decoder&apos;s width (default 128)</source>
        <translation>Die Breite des Decoders (Standard: 128)</translation>
    </message>
    <message>
        <source>Also save the reconstruction</source>
        <translation>Auch die Rekonstruktion speichern</translation>
    </message>
    <message>
        <source>A .tiles.json file; its weights go beside it</source>
        <translation>Eine .tiles.json-Datei; ihre Gewichte werden daneben abgelegt</translation>
    </message>
    <message>
        <source>Print samples, one JSON object a line</source>
        <translation>Proben ausgeben, ein JSON-Objekt pro Zeile</translation>
    </message>
    <message>
        <source>Leave out each sample&apos;s content</source>
        <translation>Den Inhalt der Proben weglassen</translation>
    </message>
    <message>
        <source>Rank all pairs of metrics by how much they tell</source>
        <translation>Alle Metrikpaare nach Aussagekraft ordnen</translation>
    </message>
    <message>
        <source>Report a file&apos;s problems, and run its tests</source>
        <translation>Die Probleme einer Datei melden und ihre Tests ausführen</translation>
    </message>
    <message>
        <source>See &apos;oddsmith %1--help&apos;.
</source>
        <translation>Siehe „oddsmith %1--help“.
</translation>
    </message>
    <message>
        <source>Sample a procedural generator, see what it really makes, and steer it.</source>
        <translation>Proben aus einem prozeduralen Generator ziehen, sehen, was er wirklich erzeugt, und ihn steuern.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 a fault in a file, 2 wrong usage, 3 proved impossible, 4 out of budget.</source>
        <translation>Exit-Status: 0 fertig, 1 Fehler in einer Datei, 2 falscher Aufruf, 3 nachweislich unmöglich, 4 Budget erschöpft.</translation>
    </message>
    <message>
        <source>--prefer changes what is drawn, so it needs a generator, not a file of samples</source>
        <translation>--prefer ändert, was gezogen wird, und braucht daher einen Generator, keine Datei mit Proben</translation>
    </message>
    <message>
        <source>Reading sample %1</source>
        <translation>Probe %1 wird gelesen</translation>
    </message>
    <message>
        <source>none of the %1 samples is left; loosen --require or --first</source>
        <translation>keine der %1 Proben bleibt übrig; lockern Sie --require oder --first</translation>
    </message>
    <message>
        <source>kept %1 of the %2 samples
</source>
        <translation>%1 der %2 Proben behalten
</translation>
    </message>
    <message>
        <source>a tile map keeps its steering and its lessons in a .tiles.json file; name one with -o</source>
        <translation>eine Kachelkarte speichert Steuerung und Lektionen in einer .tiles.json-Datei; geben Sie mit -o eine an</translation>
    </message>
    <message>
        <source>both %1 and %2 hold steering; name the file to change</source>
        <translation>sowohl %1 als auch %2 enthalten eine Steuerung; nennen Sie die zu ändernde Datei</translation>
    </message>
    <message>
        <source>this file holds no steering
</source>
        <translation>diese Datei enthält keine Steuerung
</translation>
    </message>
    <message>
        <source>saved %1
</source>
        <translation>%1 gespeichert
</translation>
    </message>
    <message>
        <source>samples: %1</source>
        <translation>Proben: %1</translation>
    </message>
    <message>
        <source>%1 distinct of %2</source>
        <translation>%1 verschiedene von %2</translation>
    </message>
    <message>
        <source>%1; steering kept %2 of the draws</source>
        <translation>%1; die Steuerung behielt %2 der Ziehungen</translation>
    </message>
    <message>
        <source>-y takes a metric here; name &apos;%1&apos; with --define first</source>
        <translation>-y erwartet hier eine Metrik; benennen Sie „%1“ zuerst mit --define</translation>
    </message>
    <message>
        <source>to sweep the size of a cast, leave a blank for it: n --imagine &quot;{n} cats&quot;</source>
        <translation>für eine Messreihe über die Größe einer Besetzung setzen Sie einen Platzhalter: n --imagine &quot;{n} cats&quot;</translation>
    </message>
    <message>
        <source>this generator has no numeric settings to sweep</source>
        <translation>dieser Generator hat keine numerischen Einstellungen für eine Messreihe</translation>
    </message>
    <message>
        <source>there is nothing to compare this with; give a second file, --change, --require or --prefer</source>
        <translation>es gibt nichts zum Vergleichen; geben Sie eine zweite Datei, --change, --require oder --prefer an</translation>
    </message>
    <message>
        <source>the two have no metric in common to compare</source>
        <translation>die beiden haben keine gemeinsame Metrik zum Vergleichen</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>before: %1
after: %2
</source>
        <translation>vorher: %1
nachher: %2
</translation>
    </message>
    <message>
        <source>a pair needs two metrics that vary, and these %1 samples have fewer</source>
        <translation>ein Paar braucht zwei Metriken, die variieren, und diese %1 Proben haben weniger</translation>
    </message>
    <message>
        <source>Wave function collapse</source>
        <translation>Wave Function Collapse</translation>
    </message>
    <message>
        <source>Kinds</source>
        <translation>Arten</translation>
    </message>
    <message>
        <source>Adjectives</source>
        <translation>Adjektive</translation>
    </message>
    <message>
        <source>Odds</source>
        <translation>Chancen</translation>
    </message>
    <message>
        <source>Properties and parts</source>
        <translation>Eigenschaften und Teile</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>Beziehungen</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Tests and the rest</source>
        <translation>Tests und Sonstiges</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>adjective</source>
        <translation>Adjektiv</translation>
    </message>
    <message>
        <source>verb</source>
        <translation>Verb</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>property</source>
        <translation>Eigenschaft</translation>
    </message>
    <message>
        <source>number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read as one adjective; to say several things, use commas or more sentences</source>
        <translation>„%1“ wird als ein einziges Adjektiv gelesen; für mehrere Aussagen eignen sich Kommas oder weitere Sätze</translation>
    </message>
    <message>
        <source>the layer &apos;%1&apos; holds objects or a picture, so new maps do not have it</source>
        <translation>die Ebene „%1“ enthält Objekte oder ein Bild und fehlt daher in neuen Karten</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>Aufruf:</translation>
    </message>
    <message>
        <source>Arguments:</source>
        <translation>Argumente:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Befehle:</translation>
    </message>
    <message>
        <source>Needs:</source>
        <translation>Braucht:</translation>
    </message>
    <message>
        <source>Excludes:</source>
        <translation>Nicht mit:</translation>
    </message>
    <message>
        <source>Print this help</source>
        <translation>Diese Hilfe ausgeben</translation>
    </message>
    <message>
        <source>Print the version</source>
        <translation>Die Version ausgeben</translation>
    </message>
    <message>
        <source>a command is required</source>
        <translation>ein Befehl fehlt</translation>
    </message>
    <message>
        <source>%1 or %2 is required</source>
        <translation>%1 oder %2 muss angegeben werden</translation>
    </message>
    <message>
        <source>%1 is required</source>
        <translation>%1 muss angegeben werden</translation>
    </message>
    <message>
        <source>%1 requires %2</source>
        <translation>%1 braucht %2</translation>
    </message>
    <message>
        <source>%1 excludes %2</source>
        <translation>%1 geht nicht zusammen mit %2</translation>
    </message>
    <message>
        <source>not expected here: %1</source>
        <translation>hier nicht erwartet: %1</translation>
    </message>
    <message>
        <source>%1 needs a value</source>
        <translation>%1 braucht einen Wert</translation>
    </message>
    <message>
        <source>%1 is given more than once</source>
        <translation>%1 ist mehrfach angegeben</translation>
    </message>
    <message>
        <source>%1 does not take the value &apos;%2&apos;</source>
        <translation>%1 nimmt den Wert „%2“ nicht an</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>PFLICHT</translation>
    </message>
    <message>
        <source>on</source>
        <translation>an</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>metric</source>
        <translation>Metrik</translation>
    </message>
    <message>
        <source>before</source>
        <translation>vorher</translation>
    </message>
    <message>
        <source>after</source>
        <translation>nachher</translation>
    </message>
    <message>
        <source>shift</source>
        <translation>Verschiebung</translation>
    </message>
    <message>
        <source>clear</source>
        <translation>deutlich</translation>
    </message>
    <message>
        <source>different</source>
        <translation>verschieden</translation>
    </message>
    <message>
        <source>setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>spread</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>correlation</source>
        <translation>Korrelation</translation>
    </message>
    <message>
        <source>this text has a tab in it; write \t instead</source>
        <translation>dieser Text enthält einen Tabulator; schreiben Sie stattdessen \t</translation>
    </message>
    <message>
        <source>JSON can hold %1 values at most; a map as large as that can be a .tmx file</source>
        <translation>JSON kann höchstens %1 Werte enthalten; eine so große Karte kann eine .tmx-Datei sein</translation>
    </message>
    <message>
        <source>a line of this file is over the limit of %1 MiB</source>
        <translation>eine Zeile dieser Datei überschreitet die Grenze von %1 MiB</translation>
    </message>
    <message>
        <source>kinds can be nested %1 deep at most</source>
        <translation>Arten lassen sich höchstens %1 Stufen tief verschachteln</translation>
    </message>
    <message>
        <source>a number takes a decimal point, not a comma, as in %1.%2</source>
        <translation>eine Zahl hat einen Dezimalpunkt, kein Komma, wie in %1.%2</translation>
    </message>
    <message>
        <source>a sentence has %1 bytes at most</source>
        <translation>ein Satz hat höchstens %1 Bytes</translation>
    </message>
    <message>
        <source>(%1) is read as part of the value; a weight takes a decimal point, not a comma</source>
        <translation>(%1) wird als Teil des Werts gelesen; ein Gewicht hat einen Dezimalpunkt, kein Komma</translation>
    </message>
    <message>
        <source>it is borrowed through more than %1 levels</source>
        <translation>sie ist über mehr als %1 Level hinweg ausgeliehen</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Braided maze</source>
        <translation>Flechtlabyrinth</translation>
    </message>
    <message>
        <source>Loops everywhere, and no dead end.</source>
        <translation>Überall Schleifen und keine Sackgasse.</translation>
    </message>
    <message>
        <source>Cave</source>
        <translation>Höhle</translation>
    </message>
    <message>
        <source>Noise smoothed into rock, floor and pools.</source>
        <translation>Rauschen, geglättet zu Fels, Boden und Tümpeln.</translation>
    </message>
    <message>
        <source>Continent</source>
        <translation>Kontinent</translation>
    </message>
    <message>
        <source>Five countries and their provinces on Voronoi cells. The nomads need steppe, the clans mountains and the wardens forest.</source>
        <translation>Fünf Länder und ihre Provinzen auf Voronoi-Zellen. Die Nomaden brauchen Steppe, die Clans Berge und die Hüter Wald.</translation>
    </message>
    <message>
        <source>Cyclic dungeon</source>
        <translation>Zyklischer Dungeon</translation>
    </message>
    <message>
        <source>Loops inside loops: two routes, a key with a way back, and hidden shortcuts.</source>
        <translation>Schleifen in Schleifen: zwei Routen, ein Schlüssel mit Rückweg und versteckte Abkürzungen.</translation>
    </message>
    <message>
        <source>Dungeon</source>
        <translation>Dungeon</translation>
    </message>
    <message>
        <source>A whole level of twenty rooms or more, with keys, locked doors, a labyrinth or two, and a boss.</source>
        <translation>Ein ganzes Level aus mindestens zwanzig Räumen, mit Schlüsseln, verschlossenen Türen, ein, zwei Labyrinthen und einem Boss.</translation>
    </message>
    <message>
        <source>Lock-and-key dungeon</source>
        <translation>Schlüssel-Dungeon</translation>
    </message>
    <message>
        <source>Keys lie down side passages, and a great key opens the way to the boss.</source>
        <translation>Schlüssel liegen in Seitengängen, und ein großer Schlüssel öffnet den Weg zum Boss.</translation>
    </message>
    <message>
        <source>Great temple</source>
        <translation>Großer Tempel</translation>
    </message>
    <message>
        <source>The temple on a 14 by 14 grid that is grouped into 36 blocks: larger rooms, solved as quickly.</source>
        <translation>Der Tempel auf einem Raster von 14 × 14, gruppiert in 36 Blöcke: größere Räume, ebenso schnell gelöst.</translation>
    </message>
    <message>
        <source>Lock and key</source>
        <translation>Schloss und Schlüssel</translation>
    </message>
    <message>
        <source>The key always lies before its lock.</source>
        <translation>Der Schlüssel liegt immer vor seinem Schloss.</translation>
    </message>
    <message>
        <source>Loot table</source>
        <translation>Beutetabelle</translation>
    </message>
    <message>
        <source>Chests that are never dull or too rich.</source>
        <translation>Truhen, die nie öde oder zu üppig sind.</translation>
    </message>
    <message>
        <source>Maze</source>
        <translation>Labyrinth</translation>
    </message>
    <message>
        <source>Every cell can be reached, at odds that you set.</source>
        <translation>Jede Zelle ist erreichbar, die Chancen bestimmen Sie.</translation>
    </message>
    <message>
        <source>Overworld</source>
        <translation>Oberwelt</translation>
    </message>
    <message>
        <source>Islands joined by bridges and gates, from a village to a castle.</source>
        <translation>Inseln, verbunden durch Brücken und Tore, vom Dorf bis zur Burg.</translation>
    </message>
    <message>
        <source>Perfect maze</source>
        <translation>Perfektes Labyrinth</translation>
    </message>
    <message>
        <source>One route between any two cells.</source>
        <translation>Genau ein Weg zwischen je zwei Zellen.</translation>
    </message>
    <message>
        <source>Quest</source>
        <translation>Quest</translation>
    </message>
    <message>
        <source>Errands that branch, call for favours and end in a twist.</source>
        <translation>Aufträge, die sich verzweigen, Gefallen verlangen und mit einer Wendung enden.</translation>
    </message>
    <message>
        <source>Temple</source>
        <translation>Tempel</translation>
    </message>
    <message>
        <source>Ten rooms on a 6 by 6 grid. A small key leads to a hook, the hook to the great key, and that to the boss.</source>
        <translation>Zehn Räume auf einem Raster von 6 × 6. Ein kleiner Schlüssel führt zum Haken, der Haken zum großen Schlüssel und dieser zum Boss.</translation>
    </message>
    <message>
        <source>Dungeon tiles</source>
        <translation>Dungeon-Kacheln</translation>
    </message>
    <message>
        <source>Rooms and corridors grown from one drawn map: all connected, with one stair and a few chests.</source>
        <translation>Räume und Gänge aus einer gezeichneten Karte: alle verbunden, mit einer Treppe und ein paar Truhen.</translation>
    </message>
    <message>
        <source>Overworld tiles</source>
        <translation>Oberwelt-Kacheln</translation>
    </message>
    <message>
        <source>An island grown from one drawn map, with a castle, scattered houses and a walk from west to east.</source>
        <translation>Eine Insel aus einer gezeichneten Karte, mit Burg, verstreuten Häusern und einem Weg von West nach Ost.</translation>
    </message>
    <message>
        <source>Dungeon monsters</source>
        <translation>Dungeon-Monster</translation>
    </message>
    <message>
        <source>What waits behind the door, how it fights, and what it is afraid of.</source>
        <translation>Was hinter der Tür lauert, wie es kämpft und wovor es sich fürchtet.</translation>
    </message>
    <message>
        <source>Tavern</source>
        <translation>Taverne</translation>
    </message>
    <message>
        <source>The evening&apos;s guests, who owes whom, and who would gladly see whom in the ditch.</source>
        <translation>Die Gäste des Abends, wer wem etwas schuldet und wer wen gern im Graben sähe.</translation>
    </message>
    <message>
        <source>Treasure</source>
        <translation>Schatz</translation>
    </message>
    <message>
        <source>A hoard of blades, baubles and bottles, at odds that you can read off the page.</source>
        <translation>Ein Hort aus Klingen, Klunkern und Flaschen, mit Chancen, die sich direkt ablesen lassen.</translation>
    </message>
    <message>
        <source>Learnt island</source>
        <translation>Gelernte Insel</translation>
    </message>
    <message>
        <source>New maps from one picture, with no tileset: a small network has learnt its look.</source>
        <translation>Neue Karten aus einem einzigen Bild, ohne Kachelsatz: Ein kleines Netz hat sein Aussehen gelernt.</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Approximate: estimated from samples</source>
        <translation>Näherung: aus Proben geschätzt</translation>
    </message>
</context>
<context>
    <name>FilePrompts</name>
    <message>
        <source>Generators</source>
        <translation>Generatoren</translation>
    </message>
    <message>
        <source>Example Maps (%1)</source>
        <translation>Beispielkarten (%1)</translation>
    </message>
    <message>
        <source>All Files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>They will be lost if you don’t.</source>
        <translation>Andernfalls gehen sie verloren.</translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation>%1 konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>%1 could not be saved.</source>
        <translation>%1 konnte nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>%1 Your work is still open: use Save As to keep it elsewhere.</source>
        <translation>%1 Ihre Arbeit ist noch geöffnet: Sichern Sie sie mit „Speichern unter“ an einem anderen Ort.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
    <message>
        <source>Another program has changed %1.</source>
        <translation>Ein anderes Programm hat %1 geändert.</translation>
    </message>
    <message>
        <source>If you save now, its changes will be lost.</source>
        <translation>Wenn Sie jetzt speichern, gehen dessen Änderungen verloren.</translation>
    </message>
    <message>
        <source>%1 could not be created.</source>
        <translation>%1 konnte nicht erstellt werden.</translation>
    </message>
</context>
<context>
    <name>LinkForm</name>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Between</source>
        <translation>Zwischen</translation>
    </message>
    <message>
        <source>And</source>
        <translation>Und</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Schloss</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>The key that its door needs. Give a region a key to list it here.</source>
        <translation>Der Schlüssel für diese Tür. Geben Sie einer Region einen Schlüssel, damit er hier erscheint.</translation>
    </message>
    <message>
        <source>Shortest border</source>
        <translation>Kürzeste Grenze</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>1</source>
        <translation>1</translation>
    </message>
    <message>
        <source>any</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>Along how many cell sides the two regions meet</source>
        <translation>An wie vielen Zellseiten die beiden Regionen aneinandergrenzen</translation>
    </message>
</context>
<context>
    <name>LossPlot</name>
    <message>
        <source>Loss Curve</source>
        <translation>Verlustkurve</translation>
    </message>
</context>
<context>
    <name>MapGestures</name>
    <message>
        <source>Select the region to paint first.</source>
        <translation>Wählen Sie zuerst die Region zum Malen.</translation>
    </message>
    <message>
        <source>Remove Pin</source>
        <translation>Pin entfernen</translation>
    </message>
    <message>
        <source>Move Pin</source>
        <translation>Pin verschieben</translation>
    </message>
    <message>
        <source>Pin Region</source>
        <translation>Region fixieren</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Radieren</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Malen</translation>
    </message>
    <message>
        <source>Select the region to pin first.</source>
        <translation>Wählen Sie zuerst die Region zum Fixieren.</translation>
    </message>
</context>
<context>
    <name>MazeOdds</name>
    <message>
        <source>forced open</source>
        <translation>fest offen</translation>
    </message>
    <message>
        <source>forced shut</source>
        <translation>fest geschlossen</translation>
    </message>
</context>
<context>
    <name>NoteList</name>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
</context>
<context>
    <name>PairsCard</name>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
</context>
<context>
    <name>PlanForm</name>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>ASP rules</source>
        <translation>ASP-Regeln</translation>
    </message>
    <message>
        <source>Change Rules</source>
        <translation>Regeln ändern</translation>
    </message>
    <message>
        <source>Your own rules over node/1, edge/2, partition/1 and belongs/2. They need clingo.</source>
        <translation>Eigene Regeln über node/1, edge/2, partition/1 und belongs/2. Sie brauchen clingo.</translation>
    </message>
    <message>
        <source>Remove the Groups</source>
        <translation>Gruppen entfernen</translation>
    </message>
    <message>
        <source>Remove This Division</source>
        <translation>Unterteilung entfernen</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Squares</source>
        <translation>Quadrate</translation>
    </message>
    <message>
        <source>Hexes</source>
        <translation>Sechsecke</translation>
    </message>
    <message>
        <source>Voronoi</source>
        <translation>Voronoi</translation>
    </message>
    <message>
        <source>Graph file</source>
        <translation>Graphdatei</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>by</source>
        <translation>×</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>A space has at most %L1 cells.</source>
        <translation>Eine Fläche hat höchstens %L1 Zellen.</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graph</translation>
    </message>
    <message>
        <source>Graphs</source>
        <translation>Graphen</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>Maske</translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation>PNG-Bilder</translation>
    </message>
    <message>
        <source>A picture whose dark or transparent parts are left out</source>
        <translation>Ein Bild, dessen dunkle oder transparente Teile ausgespart werden</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Groups the cells into so many blocks, which sizes and shapes then count</source>
        <translation>Fasst die Zellen zu so vielen Blöcken zusammen; Größen und Formen zählen dann Blöcke</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Of the Voronoi cells and of the blocks</source>
        <translation>Für die Voronoi-Zellen und die Blöcke</translation>
    </message>
    <message>
        <source>Relax</source>
        <translation>Glätten</translation>
    </message>
    <message>
        <source>Relaxation</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>More rounds make the cells more even</source>
        <translation>Mehr Runden machen die Zellen gleichmäßiger</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>Kontakt</translation>
    </message>
    <message>
        <source>Links only</source>
        <translation>Nur verbundene</translation>
    </message>
    <message>
        <source>Walls between</source>
        <translation>Mit Wänden</translation>
    </message>
    <message>
        <source>Whether regions that are not linked may touch, with a wall between</source>
        <translation>Ob sich unverbundene Regionen berühren dürfen, mit einer Wand dazwischen</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>Kompakt</translation>
    </message>
    <message>
        <source>Change Compactness</source>
        <translation>Kompaktheit ändern</translation>
    </message>
    <message>
        <source>From any shape to rounded rooms</source>
        <translation>Von beliebigen Formen bis zu rundlichen Räumen</translation>
    </message>
    <message>
        <source>Cells may stay unused</source>
        <translation>Unbelegte Zellen erlaubt</translation>
    </message>
    <message>
        <source>Unused Cells</source>
        <translation>Unbelegte Zellen</translation>
    </message>
    <message>
        <source>Borders</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>1</source>
        <translation>1</translation>
    </message>
    <message>
        <source>any</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>The length of every link’s border</source>
        <translation>Die Länge der Grenze jeder Verbindung</translation>
    </message>
    <message>
        <source>Shortest borders</source>
        <translation>Kürzeste Grenzen</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Ziel</translation>
    </message>
</context>
<context>
    <name>Portrait</name>
    <message>
        <source>The start</source>
        <translation>Der Start</translation>
    </message>
    <message>
        <source>The goal</source>
        <translation>Das Ziel</translation>
    </message>
</context>
<context>
    <name>PropertyForm</name>
    <message>
        <source>Terrain</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>A terrain needs a name of its own.</source>
        <translation>Ein Gelände braucht einen eigenen Namen.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>The number that the brush paints</source>
        <translation>Die Zahl, die der Pinsel malt</translation>
    </message>
    <message>
        <source>New Terrain</source>
        <translation>Neues Gelände</translation>
    </message>
    <message>
        <source>Add Terrain</source>
        <translation>Gelände hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Its quotas go with it</source>
        <translation>Seine Quoten werden mit entfernt</translation>
    </message>
</context>
<context>
    <name>RangePlot</name>
    <message>
        <source>samples</source>
        <translation>Proben</translation>
    </message>
</context>
<context>
    <name>RegionForm</name>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>1</source>
        <translation>1</translation>
    </message>
    <message>
        <source>any</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>The least and the most cells; with coarsening, blocks</source>
        <translation>Mindest- und Höchstzahl der Zellen; bei Vergröberung der Blöcke</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>The keys that lie here, with commas between</source>
        <translation>Die Schlüssel, die hier liegen, durch Kommas getrennt</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Locked in place</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Keeps exactly these cells when the rest is rerolled</source>
        <translation>Behält genau diese Zellen, wenn der Rest neu gewürfelt wird</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Paar</translation>
    </message>
    <message>
        <source>Chain of 3</source>
        <translation>3er-Kette</translation>
    </message>
    <message>
        <source>Chain of 4</source>
        <translation>4er-Kette</translation>
    </message>
    <message>
        <source>Ring of 3</source>
        <translation>3er-Ring</translation>
    </message>
    <message>
        <source>Ring of 4</source>
        <translation>4er-Ring</translation>
    </message>
    <message>
        <source>Ring of 6</source>
        <translation>6er-Ring</translation>
    </message>
    <message>
        <source>Fork</source>
        <translation>Gabel</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>Kreuz</translation>
    </message>
    <message>
        <source>List the cells that touch, counting from 0, as in 0-1 1-2.</source>
        <translation>Geben Sie die Zellen an, die sich berühren, ab 0 gezählt, etwa 0-1 1-2.</translation>
    </message>
    <message>
        <source>A region needs a name, with no “/” in it.</source>
        <translation>Eine Region braucht einen Namen ohne „/“.</translation>
    </message>
    <message>
        <source>Another region has that name.</source>
        <translation>Eine andere Region heißt schon so.</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Which of its cells must touch, as in 0-1 1-2</source>
        <translation>Welche ihrer Zellen sich berühren müssen, etwa 0-1 1-2</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Smallest</source>
        <translation>Minimal</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>Maximal</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Aims of higher priority are met first</source>
        <translation>Ziele mit höherer Priorität werden zuerst erfüllt</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Icon</translation>
    </message>
    <message>
        <source>Divide Again</source>
        <translation>Unterteilen</translation>
    </message>
    <message>
        <source>Give it regions of its own</source>
        <translation>Ihr eigene Regionen geben</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Edit the regions inside it</source>
        <translation>Die Regionen darin bearbeiten</translation>
    </message>
</context>
<context>
    <name>SweepChart</name>
    <message>
        <source>Distinct samples</source>
        <translation>Verschiedene Proben</translation>
    </message>
    <message>
        <source>Draws kept, %</source>
        <translation>Behaltene Ziehungen, %</translation>
    </message>
    <message>
        <source>Means with standard errors, in a band of one deviation. Dashed: the present value.</source>
        <translation>Mittel mit Standardfehlern, im Band einer Standardabweichung. Gestrichelt: der aktuelle Wert.</translation>
    </message>
</context>
<context>
    <name>Symbol</name>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
</context>
<context>
    <name>Table</name>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>+ %L1 more</source>
        <translation>+ %L1 weitere</translation>
    </message>
</context>
<context>
    <name>Walk</name>
    <message>
        <source>Step %L1</source>
        <translation>Schritt %L1</translation>
    </message>
    <message>
        <source>Find the goal. The arrow keys walk, and Esc stops.</source>
        <translation>Finden Sie das Ziel. Pfeiltasten zum Gehen, Esc zum Beenden.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>Aufgeschlossen.</translation>
    </message>
    <message>
        <source>You have found a key.</source>
        <translation>Sie haben einen Schlüssel gefunden.</translation>
    </message>
    <message>
        <source>The goal! Your steps: %L1. The checker’s: %L2.</source>
        <translation>Am Ziel! Ihre Schritte: %L1. Die des Prüfers: %L2.</translation>
    </message>
    <message>
        <source>Locked. You need this key.</source>
        <translation>Verschlossen. Sie brauchen diesen Schlüssel.</translation>
    </message>
    <message>
        <source>Locked. You need these keys.</source>
        <translation>Verschlossen. Sie brauchen diese Schlüssel.</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Build procedural generators, and see what they make.</source>
        <translation>Prozedurale Generatoren bauen und sehen, was sie erzeugen.</translation>
    </message>
    <message>
        <source>Generators to open, or a project&apos;s folder.</source>
        <translation>Zu öffnende Generatoren oder ein Projektordner.</translation>
    </message>
</context>
<context>
    <name>oddsmith::BinChooser</name>
    <message>
        <source>Heatmap</source>
        <translation>Heatmap</translation>
    </message>
</context>
<context>
    <name>oddsmith::ChartCard</name>
    <message>
        <source>Scroll: %1</source>
        <translation>Bildlauf: %1</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>There was not enough memory for this chart. Try fewer samples.</source>
        <translation>Für dieses Diagramm reichte der Speicher nicht. Versuchen Sie es mit weniger Proben.</translation>
    </message>
</context>
<context>
    <name>oddsmith::Commands</name>
    <message>
        <source>&amp;Learn Tiles from a Picture…</source>
        <translation>&amp;Kacheln aus Bild lernen…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Folder…</source>
        <translation>&amp;Ordner öffnen…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>Be&amp;ispiel öffnen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation>Ctrl+Y</translation>
    </message>
    <message>
        <source>&amp;Sidebar</source>
        <translation>&amp;Seitenleiste</translation>
    </message>
    <message>
        <source>Ctrl+B</source>
        <translation>Ctrl+B</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>&amp;Dunkles Design</translation>
    </message>
    <message>
        <source>Ctrl+Shift+D</source>
        <translation>Ctrl+Shift+D</translation>
    </message>
    <message>
        <source>&amp;Next Document</source>
        <translation>&amp;Nächstes Dokument</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <translation>Ctrl+PgDown</translation>
    </message>
    <message>
        <source>&amp;Previous Document</source>
        <translation>&amp;Vorheriges Dokument</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <translation>Ctrl+PgUp</translation>
    </message>
    <message>
        <source>Next P&amp;ane</source>
        <translation>Nächster &amp;Bereich</translation>
    </message>
    <message>
        <source>F6</source>
        <translation>F6</translation>
    </message>
    <message>
        <source>Next P&amp;roblem</source>
        <translation>Nächstes &amp;Problem</translation>
    </message>
    <message>
        <source>F8</source>
        <translation>F8</translation>
    </message>
    <message>
        <source>&amp;About Oddsmith</source>
        <translation>Über &amp;Oddsmith</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>A&amp;usführen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Welcome Page</source>
        <translation>S&amp;tartseite</translation>
    </message>
    <message>
        <source>Ctrl+Shift+H</source>
        <translation>Ctrl+Shift+H</translation>
    </message>
    <message>
        <source>&amp;Steer</source>
        <translation>&amp;Steuern</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>Be&amp;reiche</translation>
    </message>
</context>
<context>
    <name>oddsmith::CommandsInSight</name>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
</context>
<context>
    <name>oddsmith::CompareCard</name>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Compared metric across</source>
        <translation>Verglichene Metrik, waagerecht</translation>
    </message>
    <message>
        <source>Compared metric up</source>
        <translation>Verglichene Metrik, senkrecht</translation>
    </message>
    <message>
        <source>Pin again</source>
        <translation>Neu anheften</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Pin the present result in place of the earlier one</source>
        <translation>Das aktuelle Ergebnis statt des früheren anheften</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>%L1 distinct of %L2</source>
        <translation>%L1 verschiedene von %L2</translation>
    </message>
    <message>
        <source>The pinned result and this one have no metric in common.</source>
        <translation>Das angeheftete Ergebnis und dieses haben keine gemeinsame Metrik.</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Angeheftet</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
</context>
<context>
    <name>oddsmith::Completer</name>
    <message>
        <source>Completions</source>
        <translation>Vorschläge</translation>
    </message>
</context>
<context>
    <name>oddsmith::Document</name>
    <message>
        <source>Imported from %1. Save makes a file of your own.</source>
        <translation>Aus %1 importiert. Speichern legt eine eigene Datei an.</translation>
    </message>
    <message>
        <source>Not saved yet. Save makes a file of your own.</source>
        <translation>Noch nicht gespeichert. Speichern legt eine eigene Datei an.</translation>
    </message>
</context>
<context>
    <name>oddsmith::DocumentPage</name>
    <message>
        <source>This generator cannot tell its most probable sample.</source>
        <translation>Dieser Generator kann seine wahrscheinlichste Probe nicht bestimmen.</translation>
    </message>
    <message>
        <source>Finding the most probable sample</source>
        <translation>Wahrscheinlichste Probe wird gesucht</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>Startet</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestoppt</translation>
    </message>
    <message>
        <source>1 sample in %L1 s</source>
        <translation>1 Probe in %L1 s</translation>
    </message>
    <message>
        <source>%L1 samples in %L2 s</source>
        <translation>%L1 Proben in %L2 s</translation>
    </message>
    <message>
        <source>See the problems</source>
        <translation>Siehe Probleme</translation>
    </message>
    <message>
        <source>These odds are of an earlier text. Undo, or wait for the new ones.</source>
        <translation>Diese Chancen gehören zu einem früheren Text. Machen Sie die Änderung rückgängig oder warten Sie auf die neuen.</translation>
    </message>
</context>
<context>
    <name>oddsmith::DrawingCanvas</name>
    <message>
        <source>Drawing</source>
        <translation>Zeichnung</translation>
    </message>
</context>
<context>
    <name>oddsmith::DrawingCard</name>
    <message>
        <source>Teach</source>
        <translation>Anlernen</translation>
    </message>
    <message>
        <source>Drawings</source>
        <translation>Zeichnungen</translation>
    </message>
    <message>
        <source>Drag through cells for a corridor, or along lines with Shift for a wall. Click a line to change it. Dotted lines are left to chance.</source>
        <translation>Durch Zellen ziehen ergibt einen Gang, mit Umschalt entlang der Linien eine Wand. Ein Klick ändert eine Linie. Gepunktete bleiben dem Zufall überlassen.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Start a blank drawing</source>
        <translation>Leere Zeichnung beginnen</translation>
    </message>
    <message>
        <source>From sample</source>
        <translation>Aus Probe</translation>
    </message>
    <message>
        <source>Start from the sample chosen in the gallery</source>
        <translation>Mit der in der Galerie gewählten Probe beginnen</translation>
    </message>
    <message>
        <source>Wall the rest</source>
        <translation>Rest zumauern</translation>
    </message>
    <message>
        <source>Shut every passage that is left to chance</source>
        <translation>Alle dem Zufall überlassenen Durchgänge schließen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove this drawing</source>
        <translation>Diese Zeichnung entfernen</translation>
    </message>
    <message>
        <source>Refit the weights to these drawings</source>
        <translation>Die Gewichte an diese Zeichnungen anpassen</translation>
    </message>
    <message>
        <source>Teach from the drawings</source>
        <translation>Mit den Zeichnungen anlernen</translation>
    </message>
    <message>
        <source>Drawing %1</source>
        <translation>Zeichnung %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::ExampleShelf</name>
    <message>
        <source>Examples with pictures</source>
        <translation>Beispiele mit Bildern</translation>
    </message>
</context>
<context>
    <name>oddsmith::ExportActions</name>
    <message>
        <source>Export &amp;Sample…</source>
        <translation>&amp;Probe exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;Gallery…</source>
        <translation>&amp;Galerie exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;Heatmap…</source>
        <translation>&amp;Heatmap exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;Probabilities…</source>
        <translation>&amp;Wahrscheinlichkeiten exportieren…</translation>
    </message>
</context>
<context>
    <name>oddsmith::Exporter</name>
    <message>
        <source>JSON data</source>
        <translation>JSON-Daten</translation>
    </message>
    <message>
        <source>Export Sample</source>
        <translation>Probe exportieren</translation>
    </message>
    <message>
        <source>Export Gallery</source>
        <translation>Galerie exportieren</translation>
    </message>
    <message>
        <source>Export Heatmap</source>
        <translation>Heatmap exportieren</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>Export Probabilities</source>
        <translation>Wahrscheinlichkeiten exportieren</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Zeichnung</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>Export Failed</source>
        <translation>Export fehlgeschlagen</translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation>%1 wurde nicht geschrieben: %2</translation>
    </message>
    <message>
        <source>Export Chart</source>
        <translation>Diagramm exportieren</translation>
    </message>
</context>
<context>
    <name>oddsmith::FindBar</name>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Match Case</source>
        <translation>Groß-/Kleinschreibung beachten</translation>
    </message>
    <message>
        <source>Aa</source>
        <translation>Aa</translation>
    </message>
    <message>
        <source>No matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>Previous Match</source>
        <translation>Vorheriger Treffer</translation>
    </message>
    <message>
        <source>Next Match</source>
        <translation>Nächster Treffer</translation>
    </message>
    <message>
        <source>Close Search</source>
        <translation>Suche schließen</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Alle ersetzen</translation>
    </message>
    <message>
        <source>%L1 replaced</source>
        <translation>%L1 ersetzt</translation>
    </message>
    <message>
        <source>%L1 found</source>
        <translation>%L1 gefunden</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
</context>
<context>
    <name>oddsmith::FormRows</name>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Gelb</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Teal</source>
        <translation>Türkis</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Violet</source>
        <translation>Violett</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Andere…</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Choose %1…</source>
        <translation>%1 wählen…</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Type a whole number from %L1 to %L2.</source>
        <translation>Geben Sie eine ganze Zahl von %L1 bis %L2 ein.</translation>
    </message>
    <message>
        <source>Type a number, such as 2 or 0.5.</source>
        <translation>Geben Sie eine Zahl ein, etwa 2 oder 0.5.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
</context>
<context>
    <name>oddsmith::Gallery</name>
    <message>
        <source>Most probable sample</source>
        <translation>Wahrscheinlichste Probe</translation>
    </message>
</context>
<context>
    <name>oddsmith::GalleryCard</name>
    <message>
        <source>Show all</source>
        <translation>Alle zeigen</translation>
    </message>
    <message>
        <source>Show only the starred</source>
        <translation>Nur Favoriten zeigen</translation>
    </message>
    <message>
        <source>Show the most probable sample</source>
        <translation>Die wahrscheinlichste Probe zeigen</translation>
    </message>
    <message>
        <source>Clear the choice of bins (Esc)</source>
        <translation>Auswahl der Felder aufheben (Esc)</translation>
    </message>
    <message>
        <source>Size of thumbnails</source>
        <translation>Größe der Miniaturen</translation>
    </message>
    <message>
        <source>Size of thumbnails (+ and −)</source>
        <translation>Größe der Miniaturen (+ und −)</translation>
    </message>
    <message>
        <source>Export the gallery</source>
        <translation>Galerie exportieren</translation>
    </message>
    <message>
        <source>No sample falls there. Choose a coloured bin, or show all.</source>
        <translation>Dort liegt keine Probe. Wählen Sie ein farbiges Feld oder „Alle zeigen“.</translation>
    </message>
    <message>
        <source>Teach from starred</source>
        <translation>Mit Favoriten anlernen</translation>
    </message>
    <message>
        <source>Teach from %L1 starred</source>
        <translation>Anlernen (%L1)</translation>
    </message>
    <message>
        <source>Starred</source>
        <translation>Favoriten</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>Galerie</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
    <message>
        <source>Require</source>
        <translation>Fordern</translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation>Bevorzugen</translation>
    </message>
    <message>
        <source>Change the generator to make more like the starred samples</source>
        <translation>Den Generator so ändern, dass er mehr Proben wie die Favoriten erzeugt</translation>
    </message>
    <message>
        <source>Require like starred</source>
        <translation>Wie Favoriten fordern</translation>
    </message>
    <message>
        <source>Keep only samples that lie near the starred ones on the heatmap</source>
        <translation>Nur Proben behalten, die in der Heatmap nahe den Favoriten liegen</translation>
    </message>
    <message>
        <source>Prefer like starred</source>
        <translation>Wie Favoriten bevorzugen</translation>
    </message>
    <message>
        <source>Multiply the odds of samples that lie near the starred ones on the heatmap</source>
        <translation>Die Chancen der Proben multiplizieren, die in der Heatmap nahe den Favoriten liegen</translation>
    </message>
</context>
<context>
    <name>oddsmith::GalleryList</name>
    <message>
        <source>Gallery</source>
        <translation>Galerie</translation>
    </message>
</context>
<context>
    <name>oddsmith::GalleryModel</name>
    <message>
        <source>Sample %1, starred</source>
        <translation>Probe %1, Favorit</translation>
    </message>
    <message>
        <source>Sample %1</source>
        <translation>Probe %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::HeaderBar</name>
    <message>
        <source>Last good result</source>
        <translation>Letztes gültiges Ergebnis</translation>
    </message>
    <message>
        <source>Distinct samples differ in anything. Distinct graphs differ even when they are turned, mirrored or renamed.</source>
        <translation>Verschiedene Proben unterscheiden sich in irgendetwas. Verschiedene Graphen unterscheiden sich auch gedreht, gespiegelt oder umbenannt.</translation>
    </message>
    <message>
        <source>Exact samples</source>
        <translation>Exakte Proben</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>Each sample is an independent draw with the stated odds.</source>
        <translation>Jede Probe wird unabhängig mit den angegebenen Chancen gezogen.</translation>
    </message>
    <message>
        <source>Approximate</source>
        <translation>Genähert</translation>
    </message>
    <message>
        <source>Samples follow the stated odds only roughly.</source>
        <translation>Die Proben folgen den angegebenen Chancen nur ungefähr.</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Gültig</translation>
    </message>
    <message>
        <source>Each sample meets every constraint. No odds are claimed.</source>
        <translation>Jede Probe erfüllt alle Vorgaben. Chancen werden nicht zugesichert.</translation>
    </message>
    <message>
        <source>%L1 of %L2 samples</source>
        <translation>%L1 von %L2 Proben</translation>
    </message>
    <message>
        <source>1 sample</source>
        <translation>1 Probe</translation>
    </message>
    <message>
        <source>%L1 samples</source>
        <translation>%L1 Proben</translation>
    </message>
    <message>
        <source>%L1 distinct</source>
        <translation>%L1 verschieden</translation>
    </message>
    <message>
        <source>%L1 distinct in the first %L2</source>
        <translation>%L1 verschieden in den ersten %L2</translation>
    </message>
    <message>
        <source>1 graph</source>
        <translation>1 Graph</translation>
    </message>
    <message>
        <source>%L1 graphs</source>
        <translation>%L1 Graphen</translation>
    </message>
    <message>
        <source>%1 of draws kept</source>
        <translation>%1 der Ziehungen behalten</translation>
    </message>
    <message>
        <source>Pin this result, to compare with</source>
        <translation>Dieses Ergebnis zum Vergleichen anheften</translation>
    </message>
    <message>
        <source>The file gives no samples as it is now. This is what it made before.</source>
        <translation>Die Datei liefert derzeit keine Proben. Dies hat sie zuvor erzeugt.</translation>
    </message>
</context>
<context>
    <name>oddsmith::HeatmapCard</name>
    <message>
        <source>Metric across</source>
        <translation>Metrik, waagerecht</translation>
    </message>
    <message>
        <source>Metric up</source>
        <translation>Metrik, senkrecht</translation>
    </message>
    <message>
        <source>Swap the axes</source>
        <translation>Achsen tauschen</translation>
    </message>
    <message>
        <source>Export the heatmap</source>
        <translation>Heatmap exportieren</translation>
    </message>
    <message>
        <source>No sample has a value for both of these metrics.</source>
        <translation>Keine Probe hat für beide Metriken einen Wert.</translation>
    </message>
    <message>
        <source>This generator has no metrics to plot.</source>
        <translation>Dieser Generator hat keine Metriken zum Darstellen.</translation>
    </message>
    <message>
        <source>Click a bin, or drag a rectangle, to see its samples.</source>
        <translation>Feld anklicken oder Rechteck aufziehen, um die Proben zu sehen.</translation>
    </message>
    <message>
        <source>%L1 without both values left out.</source>
        <translation>%L1 ohne beide Werte ausgelassen.</translation>
    </message>
    <message>
        <source>1 sample</source>
        <translation>1 Probe</translation>
    </message>
    <message>
        <source>%L1 samples</source>
        <translation>%L1 Proben</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>Define a metric</source>
        <translation>Metrik definieren</translation>
    </message>
</context>
<context>
    <name>oddsmith::Helm</name>
    <message>
        <source>Nothing is changed: %1</source>
        <translation>Nichts geändert: %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::LanguageMenu</name>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (von einem Modell übersetzt)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>Sp&amp;rache</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
</context>
<context>
    <name>oddsmith::LessonCard</name>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Lesson’s metric across</source>
        <translation>Metrik der Lektion, waagerecht</translation>
    </message>
    <message>
        <source>Lesson’s metric up</source>
        <translation>Metrik der Lektion, senkrecht</translation>
    </message>
    <message>
        <source>Notes on the lesson</source>
        <translation>Hinweise zur Lektion</translation>
    </message>
    <message>
        <source>Undo the lesson</source>
        <translation>Lektion rückgängig machen</translation>
    </message>
    <message>
        <source>Keep the lesson</source>
        <translation>Lektion behalten</translation>
    </message>
    <message>
        <source>Close this comparison (Esc). The lesson can still be undone.</source>
        <translation>Diesen Vergleich schließen (Esc). Die Lektion lässt sich weiterhin rückgängig machen.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Taught %1</source>
        <translation>Gelernt %1</translation>
    </message>
    <message>
        <source>Nothing to learn %1</source>
        <translation>Nichts zu lernen %1</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Go back to the weights before the lesson</source>
        <translation>Zu den Gewichten vor der Lektion zurückkehren</translation>
    </message>
    <message>
        <source>Undo the later edits first</source>
        <translation>Zuerst die späteren Änderungen rückgängig machen</translation>
    </message>
    <message>
        <source>%1 meet the target</source>
        <translation>%1 erfüllen das Ziel</translation>
    </message>
    <message>
        <source>%L1 distinct of %L2</source>
        <translation>%L1 verschiedene von %L2</translation>
    </message>
    <message>
        <source>1 graph</source>
        <translation>1 Graph</translation>
    </message>
    <message>
        <source>%L1 graphs</source>
        <translation>%L1 Graphen</translation>
    </message>
    <message>
        <source>mean %1 %2, %3 %4</source>
        <translation>Mittel: %1 %2, %3 %4</translation>
    </message>
</context>
<context>
    <name>oddsmith::MainWindow</name>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>Oddsmith</source>
        <translation>Oddsmith</translation>
    </message>
    <message>
        <source>%1[*] – Oddsmith</source>
        <translation>%1[*] – Oddsmith</translation>
    </message>
    <message>
        <source>About Oddsmith</source>
        <translation>Über Oddsmith</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Oddsmith %1&lt;/h3&gt;&lt;p&gt;Build procedural generators, and see what they really make.&lt;/p&gt;&lt;p&gt;The source is under the MIT licence. This program uses Qt and QCustomPlot, and as built is under the GNU GPL, version 3.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Oddsmith %1&lt;/h3&gt;&lt;p&gt;Prozedurale Generatoren bauen und sehen, was sie wirklich erzeugen.&lt;/p&gt;&lt;p&gt;Der Quelltext steht unter der MIT-Lizenz. Dieses Programm nutzt Qt und QCustomPlot und steht in kompilierter Form unter der GNU GPL, Version 3.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>The language will change when you next start Oddsmith.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Oddsmith.</translation>
    </message>
</context>
<context>
    <name>oddsmith::MemoryWatch</name>
    <message>
        <source>The run was stopped because memory is running out. Ask for fewer samples or smaller ones, or close other programs.</source>
        <translation>Der Lauf wurde gestoppt, weil der Arbeitsspeicher knapp wird. Fordern Sie weniger oder kleinere Proben an oder schließen Sie andere Programme.</translation>
    </message>
</context>
<context>
    <name>oddsmith::MetricBar</name>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Name of the metric</source>
        <translation>Name der Metrik</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Expression of the metric</source>
        <translation>Ausdruck der Metrik</translation>
    </message>
    <message>
        <source>Add the metric</source>
        <translation>Metrik hinzufügen</translation>
    </message>
    <message>
        <source>Cancel the metric</source>
        <translation>Metrik verwerfen</translation>
    </message>
    <message>
        <source>New metric</source>
        <translation>Neue Metrik</translation>
    </message>
    <message>
        <source>such as %1 / (1 + %2)</source>
        <translation>etwa %1 / (1 + %2)</translation>
    </message>
    <message>
        <source>Use the other metrics, numbers, + - * / and comparisons.</source>
        <translation>Erlaubt sind andere Metriken, Zahlen, + - * / und Vergleiche.</translation>
    </message>
    <message>
        <source>In the first sample it is %1.</source>
        <translation>In der ersten Probe ergibt das %1.</translation>
    </message>
</context>
<context>
    <name>oddsmith::MissionCanvas</name>
    <message>
        <source>Move Node</source>
        <translation>Knoten verschieben</translation>
    </message>
    <message>
        <source>Move Nodes</source>
        <translation>Knoten verschieben</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>“%1” is not in the alphabet. Change the symbol, or delete the node.</source>
        <translation>„%1“ steht nicht im Alphabet. Ändern Sie das Symbol oder löschen Sie den Knoten.</translation>
    </message>
    <message>
        <source>Another node is also called “%1”. Rename or delete one.</source>
        <translation>Ein anderer Knoten heißt auch „%1“. Benennen Sie einen um oder löschen Sie ihn.</translation>
    </message>
    <message>
        <source>There is no node “%1”. Select this edge and delete it.</source>
        <translation>Es gibt keinen Knoten „%1“. Wählen Sie diese Kante aus und löschen Sie sie.</translation>
    </message>
    <message>
        <source>Insert Node</source>
        <translation>Knoten einfügen</translation>
    </message>
    <message>
        <source>Mission graph</source>
        <translation>Missionsgraph</translation>
    </message>
    <message>
        <source>Nothing to show</source>
        <translation>Nichts anzuzeigen</translation>
    </message>
    <message>
        <source>Drag a symbol here, or double-click.
Drag from a node’s rim to connect it.</source>
        <translation>Symbol hierher ziehen oder doppelklicken.
Zum Verbinden vom Knotenrand ziehen.</translation>
    </message>
</context>
<context>
    <name>oddsmith::NoticeBar</name>
    <message>
        <source>Notice</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
</context>
<context>
    <name>oddsmith::OddsCard</name>
    <message>
        <source>Approximate</source>
        <translation>Genähert</translation>
    </message>
    <message>
        <source>Table of probabilities</source>
        <translation>Tabelle der Wahrscheinlichkeiten</translation>
    </message>
    <message>
        <source>Notes on the probabilities</source>
        <translation>Hinweise zu den Wahrscheinlichkeiten</translation>
    </message>
    <message>
        <source>Export the probabilities</source>
        <translation>Wahrscheinlichkeiten exportieren</translation>
    </message>
    <message>
        <source>How likely a sample would be to meet the evidence by chance alone</source>
        <translation>Wie wahrscheinlich eine Probe die Evidenz rein zufällig erfüllen würde</translation>
    </message>
    <message>
        <source>These are estimates from samples. Each is given ± one standard error.</source>
        <translation>Dies sind Schätzungen aus Proben, jeweils ± ein Standardfehler.</translation>
    </message>
    <message>
        <source>This generator asks for no probabilities.</source>
        <translation>Dieser Generator fragt keine Wahrscheinlichkeiten ab.</translation>
    </message>
    <message>
        <source>Exact probabilities</source>
        <translation>Exakte Chancen</translation>
    </message>
    <message>
        <source>Estimated probabilities</source>
        <translation>Geschätzte Chancen</translation>
    </message>
    <message>
        <source>Probability of the evidence: %1</source>
        <translation>Chance der Evidenz: %1</translation>
    </message>
    <message>
        <source>Evidence: about %1</source>
        <translation>Evidenz: etwa %1</translation>
    </message>
    <message>
        <source>The chance that each passage is open. Click one to force it.</source>
        <translation>Die Chance, dass ein Durchgang offen ist. Ein Klick legt ihn fest.</translation>
    </message>
</context>
<context>
    <name>oddsmith::OutsideChanges</name>
    <message>
        <source>%1 has been moved or deleted. It is still open here.</source>
        <translation>%1 wurde verschoben oder gelöscht, ist hier aber noch geöffnet.</translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation>Erneut speichern</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Jetzt nicht</translation>
    </message>
    <message>
        <source>Another program has changed %1. Reloading replaces your unsaved changes, and can be undone.</source>
        <translation>Ein anderes Programm hat %1 geändert. Neuladen ersetzt Ihre ungespeicherten Änderungen und lässt sich rückgängig machen.</translation>
    </message>
    <message>
        <source>Another program has changed %1.</source>
        <translation>Ein anderes Programm hat %1 geändert.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Meine behalten</translation>
    </message>
    <message>
        <source>%1 could not be reloaded. %2</source>
        <translation>%1 konnte nicht neu geladen werden. %2</translation>
    </message>
</context>
<context>
    <name>oddsmith::PairsCard</name>
    <message>
        <source>All pairs of metrics</source>
        <translation>Alle Metrikpaare</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>The pair whose samples spread over the most bins: both metrics vary, and neither follows from the other.</source>
        <translation>Das Paar, dessen Proben sich auf die meisten Felder verteilen: Beide Metriken variieren, und keine folgt aus der anderen.</translation>
    </message>
    <message>
        <source>Show the most telling pair</source>
        <translation>Das aussagekräftigste Paar zeigen</translation>
    </message>
    <message>
        <source>All pairs</source>
        <translation>Alle Paare</translation>
    </message>
    <message>
        <source>Most telling: %1</source>
        <translation>Bestes Paar: %1</translation>
    </message>
    <message>
        <source>A pair needs two metrics that vary, and these samples have fewer.</source>
        <translation>Ein Paar braucht zwei Metriken, die variieren, und diese Proben haben weniger.</translation>
    </message>
    <message>
        <source>%1: spread over %L2 bins, correlation %L3</source>
        <translation>%1: auf %L2 Felder verteilt, Korrelation %L3</translation>
    </message>
    <message>
        <source>Click a pair to put it on the heatmap.</source>
        <translation>Ein Klick auf ein Paar zeigt es in der Heatmap.</translation>
    </message>
</context>
<context>
    <name>oddsmith::PassageCanvas</name>
    <message>
        <source>Probabilities</source>
        <translation>Wahrscheinlichkeiten</translation>
    </message>
    <message>
        <source>Force &amp;Open</source>
        <translation>Fest &amp;offen</translation>
    </message>
    <message>
        <source>Force &amp;Shut</source>
        <translation>Fest &amp;geschlossen</translation>
    </message>
    <message>
        <source>Leave to &amp;Chance</source>
        <translation>Dem &amp;Zufall überlassen</translation>
    </message>
    <message>
        <source>Forced open. Click to force it shut.</source>
        <translation>Fest offen. Ein Klick schließt ihn fest.</translation>
    </message>
    <message>
        <source>Forced shut. Click to leave it to chance.</source>
        <translation>Fest geschlossen. Ein Klick überlässt ihn dem Zufall.</translation>
    </message>
    <message>
        <source>Open in about %1 of all mazes. Click to force it open.</source>
        <translation>In etwa %1 aller Labyrinthe offen. Ein Klick öffnet ihn fest.</translation>
    </message>
    <message>
        <source>Open in %1 of all mazes. Click to force it open.</source>
        <translation>In %1 aller Labyrinthe offen. Ein Klick öffnet ihn fest.</translation>
    </message>
</context>
<context>
    <name>oddsmith::ProblemsList</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>1 error</source>
        <translation>1 Fehler</translation>
    </message>
    <message>
        <source>%L1 errors</source>
        <translation>%L1 Fehler</translation>
    </message>
    <message>
        <source>1 warning</source>
        <translation>1 Warnung</translation>
    </message>
    <message>
        <source>%L1 warnings</source>
        <translation>%L1 Warnungen</translation>
    </message>
    <message>
        <source>1 note</source>
        <translation>1 Hinweis</translation>
    </message>
    <message>
        <source>%L1 notes</source>
        <translation>%L1 Hinweise</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
</context>
<context>
    <name>oddsmith::RecentFilesMenu</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Clear List</source>
        <translation>&amp;Liste leeren</translation>
    </message>
</context>
<context>
    <name>oddsmith::Recovery</name>
    <message>
        <source>Unsaved work is kept in %1, but could not be opened. %2</source>
        <translation>Ungespeicherte Arbeit liegt in %1, konnte aber nicht geöffnet werden. %2</translation>
    </message>
    <message>
        <source>Oddsmith was ended before you saved %1. Your work has been recovered: save it to keep it.</source>
        <translation>Oddsmith wurde beendet, bevor Sie %1 gespeichert haben. Ihre Arbeit wurde wiederhergestellt: Speichern Sie, um sie zu behalten.</translation>
    </message>
    <message>
        <source>Autosave is not working, so save often. %1</source>
        <translation>Das automatische Speichern funktioniert nicht; speichern Sie häufig. %1</translation>
    </message>
    <message>
        <source>Your unsaved work on %1 has been recovered, but another program has changed the file since. Save As keeps both.</source>
        <translation>Ihre ungespeicherte Arbeit an %1 wurde wiederhergestellt, aber ein anderes Programm hat die Datei inzwischen geändert. „Speichern unter“ behält beides.</translation>
    </message>
    <message>
        <source>Oddsmith was ended before you saved this training. It has been recovered, in %1.</source>
        <translation>Oddsmith wurde beendet, bevor Sie dieses Training gespeichert haben. Es wurde wiederhergestellt, in %1.</translation>
    </message>
</context>
<context>
    <name>oddsmith::ResultsPane</name>
    <message>
        <source>Drawing the first samples…</source>
        <translation>Die ersten Proben werden gezogen…</translation>
    </message>
    <message>
        <source>No samples yet.
What the generator makes appears here, and follows each edit.</source>
        <translation>Noch keine Proben.
Was der Generator erzeugt, erscheint hier und folgt jeder Änderung.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Nothing to show yet.
Fix any problem in the file, or run it again (F5).</source>
        <translation>Noch nichts zu zeigen.
Beheben Sie etwaige Probleme in der Datei, oder führen Sie sie erneut aus (F5).</translation>
    </message>
</context>
<context>
    <name>oddsmith::RunControls</name>
    <message>
        <source>Re&amp;roll</source>
        <translation>&amp;Würfeln</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Run &amp;Again</source>
        <translation>&amp;Erneut ausführen</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>Ctrl+.</source>
        <translation>Ctrl+.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>The same seed always gives the same samples</source>
        <translation>Derselbe Seed ergibt immer dieselben Proben</translation>
    </message>
    <message>
        <source>Number of samples</source>
        <translation>Anzahl der Proben</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Set S&amp;eed</source>
        <translation>See&amp;d festlegen</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Set &amp;Number of Samples</source>
        <translation>&amp;Anzahl der Proben festlegen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Proben</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
</context>
<context>
    <name>oddsmith::SampleView</name>
    <message>
        <source>Previous sample (Left)</source>
        <translation>Vorherige Probe (Links)</translation>
    </message>
    <message>
        <source>Next sample (Right)</source>
        <translation>Nächste Probe (Rechts)</translation>
    </message>
    <message>
        <source>Star this sample (S)</source>
        <translation>Diese Probe als Favorit markieren (S)</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Probe</translation>
    </message>
    <message>
        <source>Metrics</source>
        <translation>Metriken</translation>
    </message>
    <message>
        <source>Back to the gallery (Esc)</source>
        <translation>Zurück zur Galerie (Esc)</translation>
    </message>
    <message>
        <source>Export this sample</source>
        <translation>Diese Probe exportieren</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
    <message>
        <source>Sample %1</source>
        <translation>Probe %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::Sidebar</name>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Open a folder or save a file to see your own generators here.</source>
        <translation>Öffnen Sie einen Ordner oder speichern Sie eine Datei, um hier Ihre Generatoren zu sehen.</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Project: %1</source>
        <translation>Projekt: %1</translation>
    </message>
    <message>
        <source>Project files</source>
        <translation>Projektdateien</translation>
    </message>
</context>
<context>
    <name>oddsmith::SteerActions</name>
    <message>
        <source>&amp;Require Target</source>
        <translation>Ziel f&amp;ordern</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Q</source>
        <translation>Ctrl+Shift+Q</translation>
    </message>
    <message>
        <source>&amp;Prefer Target</source>
        <translation>Ziel &amp;bevorzugen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+P</source>
        <translation>Ctrl+Shift+P</translation>
    </message>
    <message>
        <source>Re&amp;quire Like Starred</source>
        <translation>&amp;Wie Favoriten fordern</translation>
    </message>
    <message>
        <source>Prefer Li&amp;ke Starred</source>
        <translation>Wie Favoriten be&amp;vorzugen</translation>
    </message>
    <message>
        <source>Define a &amp;Metric…</source>
        <translation>&amp;Metrik definieren…</translation>
    </message>
    <message>
        <source>Go to the &amp;List of Steering</source>
        <translation>Zur &amp;Steuerungsliste</translation>
    </message>
    <message>
        <source>Define Metric</source>
        <translation>Metrik definieren</translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation>Bevorzugen</translation>
    </message>
    <message>
        <source>Require</source>
        <translation>Fordern</translation>
    </message>
</context>
<context>
    <name>oddsmith::SteeringList</name>
    <message>
        <source>Require</source>
        <translation>Fordern</translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation>Bevorzugen</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Metrik</translation>
    </message>
    <message>
        <source>Taught</source>
        <translation>Gelernt</translation>
    </message>
    <message>
        <source>Keep for good</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>What the odds of such samples are multiplied by</source>
        <translation>Womit die Chancen solcher Proben multipliziert werden</translation>
    </message>
    <message>
        <source>Take the lesson off this list, and keep what it taught</source>
        <translation>Die Lektion aus dieser Liste nehmen und das Gelernte behalten</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Undo this lesson, and remove it</source>
        <translation>Diese Lektion rückgängig machen und entfernen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation>Gewicht von %1</translation>
    </message>
    <message>
        <source>Switch Steering On</source>
        <translation>Steuerung einschalten</translation>
    </message>
    <message>
        <source>Switch Steering Off</source>
        <translation>Steuerung ausschalten</translation>
    </message>
    <message>
        <source>Change Weight</source>
        <translation>Gewicht ändern</translation>
    </message>
    <message>
        <source>Keep Lesson</source>
        <translation>Lektion behalten</translation>
    </message>
    <message>
        <source>Remove Steering</source>
        <translation>Steuerung entfernen</translation>
    </message>
    <message>
        <source>Teach toward it</source>
        <translation>Darauf anlernen</translation>
    </message>
    <message>
        <source>Steering</source>
        <translation>Steuerung</translation>
    </message>
    <message>
        <source>Change the generator so that it meets the requirements by itself</source>
        <translation>Den Generator so ändern, dass er die Forderungen von selbst erfüllt</translation>
    </message>
    <message>
        <source>Too rare: none of %L1 draws met what is required.</source>
        <translation>Zu selten: Keine von %L1 Ziehungen erfüllte die Forderungen.</translation>
    </message>
    <message>
        <source>Rare: %1 of draws meet what is required, so samples come slowly.</source>
        <translation>Selten: %1 der Ziehungen erfüllen die Forderungen, daher kommen Proben nur langsam.</translation>
    </message>
</context>
<context>
    <name>oddsmith::Studies</name>
    <message>
        <source>&amp;All Pairs of Metrics</source>
        <translation>&amp;Alle Metrikpaare</translation>
    </message>
    <message>
        <source>Ctrl+5</source>
        <translation>Ctrl+5</translation>
    </message>
    <message>
        <source>S&amp;weep a Setting</source>
        <translation>&amp;Messreihe einer Einstellung</translation>
    </message>
    <message>
        <source>Ctrl+6</source>
        <translation>Ctrl+6</translation>
    </message>
    <message>
        <source>&amp;Compare with Pinned</source>
        <translation>Mit Angeheftetem &amp;vergleichen</translation>
    </message>
    <message>
        <source>Ctrl+7</source>
        <translation>Ctrl+7</translation>
    </message>
    <message>
        <source>P&amp;in This Result</source>
        <translation>Ergebnis an&amp;heften</translation>
    </message>
    <message>
        <source>Ctrl+Shift+I</source>
        <translation>Ctrl+Shift+I</translation>
    </message>
    <message>
        <source>Export &amp;Chart…</source>
        <translation>&amp;Diagramm exportieren…</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Messreihe</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Pinned. Edit or steer the generator, and Compare shows what changes.</source>
        <translation>Angeheftet. Bearbeiten oder steuern Sie den Generator; „Vergleich“ zeigt, was sich ändert.</translation>
    </message>
</context>
<context>
    <name>oddsmith::SweepCard</name>
    <message>
        <source>Metrics against the setting</source>
        <translation>Metriken über der Einstellung</translation>
    </message>
    <message>
        <source>Setting to sweep</source>
        <translation>Einstellung der Messreihe</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Messreihe</translation>
    </message>
    <message>
        <source>Steps of the sweep</source>
        <translation>Schritte der Messreihe</translation>
    </message>
    <message>
        <source>Samples at each step</source>
        <translation>Proben je Schritt</translation>
    </message>
    <message>
        <source>Values that failed</source>
        <translation>Gescheiterte Werte</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Erster Wert</translation>
    </message>
    <message>
        <source>Last value</source>
        <translation>Letzter Wert</translation>
    </message>
    <message>
        <source>Start the sweep</source>
        <translation>Messreihe starten</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>%L1 steps</source>
        <translation>%L1 Schritte</translation>
    </message>
    <message>
        <source>%L1 samples each</source>
        <translation>je %L1 Proben</translation>
    </message>
    <message>
        <source>The sweep was stopped.</source>
        <translation>Die Messreihe wurde gestoppt.</translation>
    </message>
    <message>
        <source>The sweep failed.</source>
        <translation>Die Messreihe ist gescheitert.</translation>
    </message>
    <message>
        <source>The document has changed since this sweep.</source>
        <translation>Das Dokument wurde seit dieser Messreihe geändert.</translation>
    </message>
    <message>
        <source>This generator has no numeric settings to sweep.</source>
        <translation>Dieser Generator hat keine numerischen Einstellungen für eine Messreihe.</translation>
    </message>
    <message>
        <source>Pick a setting and press Sweep, to see how each metric follows it.
The document stays as it is.</source>
        <translation>Wählen Sie eine Einstellung und klicken Sie auf „Messreihe“, um zu sehen, wie jede Metrik ihr folgt.
Das Dokument bleibt unverändert.</translation>
    </message>
    <message>
        <source>Drawing samples at the first value…</source>
        <translation>Proben für den ersten Wert werden gezogen…</translation>
    </message>
</context>
<context>
    <name>oddsmith::SymbolPalette</name>
    <message>
        <source>Symbols</source>
        <translation>Symbole</translation>
    </message>
</context>
<context>
    <name>oddsmith::TargetBar</name>
    <message>
        <source>Teach</source>
        <translation>Anlernen</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Teach toward the target</source>
        <translation>Auf das Ziel anlernen</translation>
    </message>
    <message>
        <source>%1 meet it</source>
        <translation>%1 erfüllen es</translation>
    </message>
    <message>
        <source>Require</source>
        <translation>Fordern</translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation>Bevorzugen</translation>
    </message>
    <message>
        <source>Change the generator so that most samples meet the target (Enter)</source>
        <translation>Den Generator so ändern, dass die meisten Proben das Ziel erfüllen (Eingabe)</translation>
    </message>
    <message>
        <source>Require the target</source>
        <translation>Das Ziel fordern</translation>
    </message>
    <message>
        <source>Keep only the samples that meet the target</source>
        <translation>Nur die Proben behalten, die das Ziel erfüllen</translation>
    </message>
    <message>
        <source>Prefer the target</source>
        <translation>Das Ziel bevorzugen</translation>
    </message>
    <message>
        <source>Multiply the odds of the samples that meet the target</source>
        <translation>Die Chancen der Proben multiplizieren, die das Ziel erfüllen</translation>
    </message>
    <message>
        <source>Drag a rectangle on the heatmap, or type a condition</source>
        <translation>Ein Rechteck auf der Heatmap aufziehen oder eine Bedingung eingeben</translation>
    </message>
    <message>
        <source>Such as %1 &gt; %2</source>
        <translation>Etwa %1 &gt; %2</translation>
    </message>
    <message>
        <source>A condition</source>
        <translation>Eine Bedingung</translation>
    </message>
</context>
<context>
    <name>oddsmith::TeachActions</name>
    <message>
        <source>&amp;Star This Sample</source>
        <translation>Probe als &amp;Favorit markieren</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Show &amp;Only Starred</source>
        <translation>&amp;Nur Favoriten zeigen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+L</source>
        <translation>Ctrl+Shift+L</translation>
    </message>
    <message>
        <source>&amp;Clear Stars</source>
        <translation>Favoriten &amp;leeren</translation>
    </message>
    <message>
        <source>&amp;Teach from Starred</source>
        <translation>Mit Favoriten &amp;anlernen</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Set T&amp;arget</source>
        <translation>&amp;Ziel festlegen</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Teach to&amp;ward Target</source>
        <translation>A&amp;uf Ziel anlernen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+T</source>
        <translation>Ctrl+Shift+T</translation>
    </message>
    <message>
        <source>Teach from Drawin&amp;gs</source>
        <translation>Mit Zei&amp;chnungen anlernen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+G</source>
        <translation>Ctrl+Shift+G</translation>
    </message>
    <message>
        <source>Teach from &amp;File…</source>
        <translation>Mit &amp;Datei anlernen…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F</source>
        <translation>Ctrl+Shift+F</translation>
    </message>
    <message>
        <source>from 1 starred sample</source>
        <translation>aus 1 Favoriten</translation>
    </message>
    <message>
        <source>from %L1 starred samples</source>
        <translation>aus %L1 Favoriten</translation>
    </message>
    <message>
        <source>toward %1</source>
        <translation>für das Ziel %1</translation>
    </message>
    <message>
        <source>from 1 drawing</source>
        <translation>aus 1 Zeichnung</translation>
    </message>
    <message>
        <source>from %L1 drawings</source>
        <translation>aus %L1 Zeichnungen</translation>
    </message>
    <message>
        <source>Teach from Examples</source>
        <translation>Mit Beispielen anlernen</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>aus %1</translation>
    </message>
    <message>
        <source>Un&amp;star This Sample</source>
        <translation>Probe aus &amp;Favoriten entfernen</translation>
    </message>
    <message>
        <source>Teach toward Req&amp;uirements</source>
        <translation>Auf die F&amp;orderungen anlernen</translation>
    </message>
</context>
<context>
    <name>oddsmith::TextDocument</name>
    <message>
        <source>Typing</source>
        <translation>Eingabe</translation>
    </message>
</context>
<context>
    <name>oddsmith::TextEditor</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>&amp;Ersetzen…</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>&amp;Weitersuchen</translation>
    </message>
    <message>
        <source>F3</source>
        <translation>F3</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>&amp;Rückwärts suchen</translation>
    </message>
    <message>
        <source>Shift+F3</source>
        <translation>Shift+F3</translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>Ko&amp;mmentar umschalten</translation>
    </message>
    <message>
        <source>Ctrl+/</source>
        <translation>Ctrl+/</translation>
    </message>
    <message>
        <source>Complete &amp;Word</source>
        <translation>Wort &amp;vervollständigen</translation>
    </message>
    <message>
        <source>Ctrl+Space</source>
        <translation>Ctrl+Space</translation>
    </message>
</context>
<context>
    <name>oddsmith::TrainingDesk</name>
    <message>
        <source>That generator is open in a tab. Close it, or choose another name.</source>
        <translation>Dieser Generator ist in einem Tab geöffnet. Schließen Sie ihn oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>That is one of Oddsmith’s examples, which stay as they are.</source>
        <translation>Das ist eines der Beispiele von Oddsmith; sie bleiben unverändert.</translation>
    </message>
</context>
<context>
    <name>oddsmith::Tutor</name>
    <message>
        <source>Teaching was stopped, and has changed nothing.</source>
        <translation>Das Anlernen wurde gestoppt und hat nichts geändert.</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>Anlernen</translation>
    </message>
    <message>
        <source>Teaching failed, and has changed nothing. See the problems.</source>
        <translation>Das Anlernen ist gescheitert und hat nichts geändert. Siehe Probleme.</translation>
    </message>
</context>
<context>
    <name>oddsmith::ViewActions</name>
    <message>
        <source>&amp;Samples</source>
        <translation>&amp;Proben</translation>
    </message>
    <message>
        <source>&amp;Probabilities</source>
        <translation>&amp;Chancen</translation>
    </message>
    <message>
        <source>&amp;Draw Mazes</source>
        <translation>&amp;Labyrinthe zeichnen</translation>
    </message>
    <message>
        <source>&amp;Before and After</source>
        <translation>V&amp;orher und nachher</translation>
    </message>
    <message>
        <source>M&amp;ost Probable Sample</source>
        <translation>&amp;Wahrscheinlichste Probe</translation>
    </message>
    <message>
        <source>&amp;Larger Thumbnails</source>
        <translation>&amp;Größere Miniaturen</translation>
    </message>
    <message>
        <source>S&amp;maller Thumbnails</source>
        <translation>&amp;Kleinere Miniaturen</translation>
    </message>
    <message>
        <source>Swap the A&amp;xes</source>
        <translation>Achsen &amp;tauschen</translation>
    </message>
    <message>
        <source>Show All Sampl&amp;es</source>
        <translation>Alle Proben &amp;zeigen</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
</context>
<context>
    <name>oddsmith::WeightSlider</name>
    <message>
        <source>%1 as a number</source>
        <translation>%1 als Zahl</translation>
    </message>
    <message>
        <source>A weight is a number from 0 up, such as 2 or 0.5.</source>
        <translation>Ein Gewicht ist eine Zahl ab 0, etwa 2 oder 0.5.</translation>
    </message>
</context>
<context>
    <name>oddsmith::WelcomePage</name>
    <message>
        <source>See what your generator really makes</source>
        <translation>Sehen Sie, was Ihr Generator wirklich erzeugt</translation>
    </message>
    <message>
        <source>Start from a template or an example, or drop a file here.</source>
        <translation>Beginnen Sie mit einer Vorlage oder einem Beispiel oder legen Sie hier eine Datei ab.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Your files</source>
        <translation>Ihre Dateien</translation>
    </message>
</context>
<context>
    <name>oddsmith::Workspace</name>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Untitled %1</source>
        <translation>Unbenannt %1</translation>
    </message>
    <message>
        <source>Oddsmith opens files named %1.</source>
        <translation>Oddsmith öffnet Dateien namens %1.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Its name must end in %1.</source>
        <translation>Der Name muss auf %1 enden.</translation>
    </message>
    <message>
        <source>It is one of Oddsmith’s examples, which stay as they are.</source>
        <translation>Die Datei ist eines der Beispiele von Oddsmith; sie bleiben unverändert.</translation>
    </message>
    <message>
        <source>It is open in another tab.</source>
        <translation>Die Datei ist in einem anderen Tab geöffnet.</translation>
    </message>
    <message>
        <source>New %1</source>
        <translation>Neu: %1</translation>
    </message>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>Ungespeicherte Arbeit wiederherstellen</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::CardsView</name>
    <message>
        <source>Cast</source>
        <translation>Besetzung</translation>
    </message>
    <message>
        <source>Whoever you imagine appears here.</source>
        <translation>Wen Sie erfinden, erscheint hier.</translation>
    </message>
    <message>
        <source>Export the cast to read the other %L1.</source>
        <translation>Exportieren Sie die Besetzung, um die übrigen %L1 zu lesen.</translation>
    </message>
    <message>
        <source>Keep this one while the others are rerolled</source>
        <translation>Behalten, während die anderen neu gewürfelt werden</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::CastDesk</name>
    <message>
        <source>Reroll the Cast</source>
        <translation>Besetzung neu würfeln</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Export the Cast</source>
        <translation>Besetzung exportieren</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Stop keeping anyone</source>
        <translation>Niemanden mehr behalten</translation>
    </message>
    <message>
        <source>Copy as Text</source>
        <translation>Als Text kopieren</translation>
    </message>
    <message>
        <source>Text…</source>
        <translation>Text…</translation>
    </message>
    <message>
        <source>Markdown…</source>
        <translation>Markdown…</translation>
    </message>
    <message>
        <source>JSON…</source>
        <translation>JSON…</translation>
    </message>
    <message>
        <source>CSV Table…</source>
        <translation>CSV-Tabelle…</translation>
    </message>
    <message>
        <source>Picture…</source>
        <translation>Bild…</translation>
    </message>
    <message>
        <source>Reroll the others</source>
        <translation>Rest neu</translation>
    </message>
    <message>
        <source>Another</source>
        <translation>Würfeln</translation>
    </message>
    <message>
        <source>Release %L1</source>
        <translation>%L1 freigeben</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Veraltet</translation>
    </message>
    <message>
        <source>Sample %1</source>
        <translation>Probe %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::Conversation</name>
    <message>
        <source>Add Sentence</source>
        <translation>Satz hinzufügen</translation>
    </message>
    <message>
        <source>Nothing typed here is left to undo.</source>
        <translation>Keine Eingabe mehr zum Zurücknehmen.</translation>
    </message>
    <message>
        <source>Took back “%1”</source>
        <translation>„%1“ zurückgenommen</translation>
    </message>
    <message>
        <source>Took back everything typed here.</source>
        <translation>Alle Eingaben zurückgenommen.</translation>
    </message>
    <message>
        <source>Remove Sentence</source>
        <translation>Satz entfernen</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::EnglishEditor</name>
    <message>
        <source>kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>adjective</source>
        <translation>Adjektiv</translation>
    </message>
    <message>
        <source>verb</source>
        <translation>Verb</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>property</source>
        <translation>Eigenschaft</translation>
    </message>
    <message>
        <source>command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Read the Wh&amp;ole Folder</source>
        <translation>Ganzen &amp;Ordner lesen</translation>
    </message>
    <message>
        <source>Sentences</source>
        <translation>Sätze</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Cast</source>
        <translation>Besetzung</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>Beziehungen</translation>
    </message>
    <message>
        <source>Kinds</source>
        <translation>Arten</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Phrasen</translation>
    </message>
    <message>
        <source>Go to the &amp;Prompt</source>
        <translation>Zur Eingabe&amp;zeile</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Show %1</source>
        <translation>%1 zeigen</translation>
    </message>
    <message>
        <source>Alt+%1</source>
        <translation>Alt+%1</translation>
    </message>
    <message>
        <source># One sentence a line. The cast follows each edit.
</source>
        <translation># Ein englischer Satz pro Zeile. Die Besetzung folgt jeder Änderung.
</translation>
    </message>
    <message>
        <source>Copied beside it the files that it needs: %1</source>
        <translation>Benötigte Dateien daneben kopiert: %1</translation>
    </message>
    <message>
        <source>These could not be copied, so the generator now finds other files of the same name, or none: %1</source>
        <translation>Diese ließen sich nicht kopieren, daher findet der Generator nun andere Dateien gleichen Namens oder keine: %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::KindsPane</name>
    <message>
        <source>Nobody in this cast can be one of these.</source>
        <translation>Auf niemanden in dieser Besetzung kann das zutreffen.</translation>
    </message>
    <message>
        <source>The rules do not allow the share asked for.</source>
        <translation>Die Regeln lassen den verlangten Anteil nicht zu.</translation>
    </message>
    <message>
        <source>Kinds</source>
        <translation>Arten</translation>
    </message>
    <message>
        <source>Asked</source>
        <translation>Soll</translation>
    </message>
    <message>
        <source>Achieved</source>
        <translation>Ist</translation>
    </message>
    <message>
        <source>The rules do not allow %L1 of these shares.</source>
        <translation>Die Regeln lassen %L1 dieser Anteile nicht zu.</translation>
    </message>
    <message>
        <source>Each one’s share of the line above it. Write “tabby (3)” in a list to make it three times as likely.</source>
        <translation>Der jeweilige Anteil an der übergeordneten Zeile. „tabby (3)“ in einer Liste verdreifacht die Chance.</translation>
    </message>
    <message>
        <source>pairs</source>
        <translation>Paare</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::Phrasebook</name>
    <message>
        <source>Phrases</source>
        <translation>Phrasen</translation>
    </message>
    <message>
        <source>Click a sentence, then put in your own words.</source>
        <translation>Klicken Sie auf einen Satz und setzen Sie eigene Wörter ein.</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>adjective</source>
        <translation>Adjektiv</translation>
    </message>
    <message>
        <source>verb</source>
        <translation>Verb</translation>
    </message>
    <message>
        <source>property</source>
        <translation>Eigenschaft</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::PromptBar</name>
    <message>
        <source>Take Back</source>
        <translation>Zurücknehmen</translation>
    </message>
    <message>
        <source>Imagine</source>
        <translation>Erfinden</translation>
    </message>
    <message>
        <source>Does what is typed. With nothing typed, imagines again (Enter)</source>
        <translation>Führt die Eingabe aus. Ohne Eingabe wird neu erfunden (Eingabetaste)</translation>
    </message>
    <message>
        <source>Take back the last request or sentence typed here</source>
        <translation>Die letzte Anfrage oder den letzten Satz zurücknehmen</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Von %1</translation>
    </message>
    <message>
        <source>Type a sentence, such as “A cat can be cuddly or haughty”</source>
        <translation>Englischen Satz eingeben, etwa „A cat can be cuddly or haughty“</translation>
    </message>
    <message>
        <source>Type “%1”, or a new sentence</source>
        <translation>„%1“ oder neuen Satz eingeben</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>Mehr…</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::PromptField</name>
    <message>
        <source>Prompt</source>
        <translation>Eingabezeile</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::RelationsView</name>
    <message>
        <source>Relations</source>
        <translation>Beziehungen</translation>
    </message>
    <message>
        <source>Nobody in this cast is related.

Imagine several at once, and give them a verb: “Cats can love one other cat.”</source>
        <translation>In dieser Besetzung gibt es keine Beziehungen.

Erfinden Sie mehrere auf einmal und geben Sie ihnen ein Verb: „Cats can love one other cat.“</translation>
    </message>
    <message>
        <source>%1
Click to keep or release.</source>
        <translation>%1
Klicken zum Behalten oder Freigeben.</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::ReportPane</name>
    <message>
        <source>This could not be worked out: %1</source>
        <translation>Das ließ sich nicht berechnen: %1</translation>
    </message>
    <message>
        <source>Out of date, until the error is mended.</source>
        <translation>Veraltet, bis der Fehler behoben ist.</translation>
    </message>
    <message>
        <source>Working it out…</source>
        <translation>Wird berechnet…</translation>
    </message>
</context>
<context>
    <name>oddsmith::english::TestsPane</name>
    <message>
        <source>Tests</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Zum Beispiel: %1</translation>
    </message>
    <message>
        <source>But one does: %1</source>
        <translation>Gegenbeispiel: %1</translation>
    </message>
    <message>
        <source>No tests yet. Write a sentence such as “Big cats should exist” or “Small fierce cats should not exist”, and it is checked here after every edit.</source>
        <translation>Noch keine Tests. Schreiben Sie einen Satz wie „Big cats should exist“ oder „Small fierce cats should not exist“; er wird hier nach jeder Änderung geprüft.</translation>
    </message>
    <message>
        <source>%L1 of %L2 pass</source>
        <translation>%L1 von %L2 bestanden</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::AlphabetPage</name>
    <message>
        <source>Symbols</source>
        <translation>Symbole</translation>
    </message>
    <message>
        <source>Add Symbol</source>
        <translation>Symbol hinzufügen</translation>
    </message>
    <message>
        <source>Duplicate Symbol</source>
        <translation>Symbol duplizieren</translation>
    </message>
    <message>
        <source>Delete Symbol</source>
        <translation>Symbol löschen</translation>
    </message>
    <message>
        <source>Move Symbol</source>
        <translation>Symbol verschieben</translation>
    </message>
    <message>
        <source>Symbols are what missions are made of. Add one with +.</source>
        <translation>Missionen bestehen aus Symbolen. Fügen Sie mit + eines hinzu.</translation>
    </message>
    <message>
        <source>Symbol Name</source>
        <translation>Symbolname</translation>
    </message>
    <message>
        <source>Symbol Title</source>
        <translation>Symboltitel</translation>
    </message>
    <message>
        <source>The name in full</source>
        <translation>Der ausgeschriebene Name</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Terminal: stays in the mission</source>
        <translation>Terminal: bleibt in der Mission</translation>
    </message>
    <message>
        <source>Non-terminal: to be rewritten</source>
        <translation>Nichtterminal: wird ersetzt</translation>
    </message>
    <message>
        <source>Icon</source>
        <translation>Icon</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Rollen</translation>
    </message>
    <message>
        <source>Rename Symbol</source>
        <translation>Symbol umbenennen</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>Titel ändern</translation>
    </message>
    <message>
        <source>Change Kind</source>
        <translation>Art ändern</translation>
    </message>
    <message>
        <source>Change Icon</source>
        <translation>Icon ändern</translation>
    </message>
    <message>
        <source>Change Colour</source>
        <translation>Farbe ändern</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Andere…</translation>
    </message>
    <message>
        <source>Change Roles</source>
        <translation>Rollen ändern</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>The player begins here</source>
        <translation>Hier beginnt das Spiel</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>The player must get here</source>
        <translation>Hierher muss man gelangen</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Opens the locks it points to</source>
        <translation>Öffnet die Schlösser, auf die er zeigt</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Schloss</translation>
    </message>
    <message>
        <source>Shut until its keys are taken</source>
        <translation>Zu, bis seine Schlüssel geholt sind</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>Sicher</translation>
    </message>
    <message>
        <source>No danger: counts for leniency</source>
        <translation>Keine Gefahr: zählt für leniency</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Nutzlos</translation>
    </message>
    <message>
        <source>A dead end here is wasted</source>
        <translation>Eine Sackgasse ist hier vergeudet</translation>
    </message>
    <message>
        <source>No node has this symbol yet. Drag it into a rule.</source>
        <translation>Noch kein Knoten hat dieses Symbol. Ziehen Sie es in eine Regel.</translation>
    </message>
    <message>
        <source>1 node has this symbol.</source>
        <translation>1 Knoten hat dieses Symbol.</translation>
    </message>
    <message>
        <source>%L1 nodes have this symbol.</source>
        <translation>%L1 Knoten haben dieses Symbol.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::DerivationPage</name>
    <message>
        <source>Next Steps</source>
        <translation>Nächste Schritte</translation>
    </message>
    <message>
        <source>Take This Step</source>
        <translation>Schritt ausführen</translation>
    </message>
    <message>
        <source>Finish by Chance</source>
        <translation>Zufällig beenden</translation>
    </message>
    <message>
        <source>Step Back</source>
        <translation>Schritt zurück</translation>
    </message>
    <message>
        <source>,</source>
        <translation>,</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Step Forward</source>
        <translation>Schritt vor</translation>
    </message>
    <message>
        <source>.</source>
        <translation>.</translation>
    </message>
    <message>
        <source>Possible next steps</source>
        <translation>Mögliche nächste Schritte</translation>
    </message>
    <message>
        <source>Go to Rule</source>
        <translation>Zur Regel</translation>
    </message>
    <message>
        <source>Growing Mission</source>
        <translation>Wachsende Mission</translation>
    </message>
    <message>
        <source>A mission grows here once the grammar has no errors.</source>
        <translation>Hier wächst eine Mission, sobald die Grammatik fehlerfrei ist.</translation>
    </message>
    <message>
        <source>Progress of Derivation</source>
        <translation>Fortschritt der Ableitung</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
    <message>
        <source>The mission is empty.</source>
        <translation>Die Mission ist leer.</translation>
    </message>
    <message>
        <source>%L1 nodes are too many to show. Go back to an earlier step.</source>
        <translation>%L1 Knoten sind zu viele zum Anzeigen. Gehen Sie zu einem früheren Schritt.</translation>
    </message>
    <message>
        <source>%1, right side %2</source>
        <translation>%1, rechte Seite %2</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>%1, in step %2 of the recipe</source>
        <translation>%1, in Schritt %2 des Rezepts</translation>
    </message>
    <message>
        <source>Step %L1 of %L2</source>
        <translation>Schritt %L1 von %L2</translation>
    </message>
    <message>
        <source>%1. Next: %2</source>
        <translation>%1. Danach: %2</translation>
    </message>
    <message>
        <source>%1. No step can follow.</source>
        <translation>%1. Kein Schritt kann folgen.</translation>
    </message>
    <message>
        <source>None. Go back a step to see what could have happened.</source>
        <translation>Keine. Ein Schritt zurück zeigt, was möglich gewesen wäre.</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::ExamplesPage</name>
    <message>
        <source>Looking for a way to make it…</source>
        <translation>Ableitung wird gesucht…</translation>
    </message>
    <message>
        <source>Drawn Missions</source>
        <translation>Zeichnungen</translation>
    </message>
    <message>
        <source>Add Mission</source>
        <translation>Mission hinzufügen</translation>
    </message>
    <message>
        <source>Duplicate Mission</source>
        <translation>Mission duplizieren</translation>
    </message>
    <message>
        <source>Delete Mission</source>
        <translation>Mission löschen</translation>
    </message>
    <message>
        <source>Move Mission</source>
        <translation>Mission verschieben</translation>
    </message>
    <message>
        <source>Draw the missions that you want, and teach the grammar to make more like them. If it cannot make one, it offers a rule that would.

Start with +, or copy the sample chosen in the gallery.</source>
        <translation>Zeichnen Sie die gewünschten Missionen und lernen Sie die Grammatik an, mehr davon zu erzeugen. Kann sie eine nicht erzeugen, schlägt sie eine passende Regel vor.

Beginnen Sie mit + oder kopieren Sie die in der Galerie gewählte Probe.</translation>
    </message>
    <message>
        <source>Copy the Sample</source>
        <translation>Probe kopieren</translation>
    </message>
    <message>
        <source>Teach from These</source>
        <translation>Damit anlernen</translation>
    </message>
    <message>
        <source>Start a drawing from the sample chosen in the gallery</source>
        <translation>Eine Zeichnung mit der in der Galerie gewählten Probe beginnen</translation>
    </message>
    <message>
        <source>Refit the odds to the drawn missions that the grammar can make</source>
        <translation>Die Chancen an die gezeichneten Missionen anpassen, die die Grammatik erzeugen kann</translation>
    </message>
    <message>
        <source>Drawn Mission</source>
        <translation>Gezeichnete Mission</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Add This Rule</source>
        <translation>Regel übernehmen</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Offered Left Side</source>
        <translation>Vorgeschlagene linke Seite</translation>
    </message>
    <message>
        <source>Offered Right Side</source>
        <translation>Vorgeschlagene rechte Seite</translation>
    </message>
    <message>
        <source>Mission %1</source>
        <translation>Mission %1</translation>
    </message>
    <message>
        <source>1 node</source>
        <translation>1 Knoten</translation>
    </message>
    <message>
        <source>%L1 nodes</source>
        <translation>%L1 Knoten</translation>
    </message>
    <message>
        <source>Add Suggested Rule</source>
        <translation>Vorgeschlagene Regel hinzufügen</translation>
    </message>
    <message>
        <source>from 1 drawn mission</source>
        <translation>aus 1 gezeichneten Mission</translation>
    </message>
    <message>
        <source>from %L1 drawn missions</source>
        <translation>aus %L1 gezeichneten Missionen</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::GrammarEditor</name>
    <message>
        <source>Sections</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Show Rules</source>
        <translation>Regeln zeigen</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alphabet</translation>
    </message>
    <message>
        <source>Show Alphabet</source>
        <translation>Alphabet zeigen</translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation>Rezepte</translation>
    </message>
    <message>
        <source>Show Recipes</source>
        <translation>Rezepte zeigen</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Ableitung</translation>
    </message>
    <message>
        <source>Show Derivation</source>
        <translation>Ableitung zeigen</translation>
    </message>
    <message>
        <source>Drawn Missions</source>
        <translation>Zeichnungen</translation>
    </message>
    <message>
        <source>Show Drawn Missions</source>
        <translation>Zeichnungen zeigen</translation>
    </message>
    <message>
        <source>Alt+%1</source>
        <translation>Alt+%1</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::ListPage</name>
    <message>
        <source>Ins</source>
        <translation>Ins</translation>
    </message>
    <message>
        <source>Shift+Ins</source>
        <translation>Shift+Ins</translation>
    </message>
    <message>
        <source>Del</source>
        <translation>Del</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>It needs a name.</source>
        <translation>Ein Name ist nötig.</translation>
    </message>
    <message>
        <source>* stands for anything, so it cannot be a name.</source>
        <translation>* steht für Beliebiges und kann daher kein Name sein.</translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>Der Name „%1“ ist vergeben.</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::RecipesPage</name>
    <message>
        <source>Recipes</source>
        <translation>Rezepte</translation>
    </message>
    <message>
        <source>Add Recipe</source>
        <translation>Rezept hinzufügen</translation>
    </message>
    <message>
        <source>Duplicate Recipe</source>
        <translation>Rezept duplizieren</translation>
    </message>
    <message>
        <source>Delete Recipe</source>
        <translation>Rezept löschen</translation>
    </message>
    <message>
        <source>Move Recipe</source>
        <translation>Rezept verschieben</translation>
    </message>
    <message>
        <source>With no recipe, any rule may apply at any time.

A recipe puts the rules in order, and says how often each applies. Add one with +.</source>
        <translation>Ohne Rezept kann jede Regel jederzeit greifen.

Ein Rezept ordnet die Regeln und legt fest, wie oft jede angewendet wird. Fügen Sie mit + eines hinzu.</translation>
    </message>
    <message>
        <source>Recipe Name</source>
        <translation>Rezeptname</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>With no recipe in use, any rule may apply at any time</source>
        <translation>Ohne aktives Rezept kann jede Regel jederzeit greifen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Steps, each with its least and most applications</source>
        <translation>Schritte, je mit Mindest- und Höchstzahl der Anwendungen</translation>
    </message>
    <message>
        <source>Change Recipe in Use</source>
        <translation>Aktives Rezept ändern</translation>
    </message>
    <message>
        <source>Add Step</source>
        <translation>Schritt hinzufügen</translation>
    </message>
    <message>
        <source>Least of Step %1</source>
        <translation>Minimum von Schritt %1</translation>
    </message>
    <message>
        <source>Most of Step %1</source>
        <translation>Maximum von Schritt %1</translation>
    </message>
    <message>
        <source>any</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>Move Step %1 Up</source>
        <translation>Schritt %1 nach oben</translation>
    </message>
    <message>
        <source>Move Step %1 Down</source>
        <translation>Schritt %1 nach unten</translation>
    </message>
    <message>
        <source>Delete Step %1</source>
        <translation>Schritt %1 löschen</translation>
    </message>
    <message>
        <source>Rule of Step %1</source>
        <translation>Regel von Schritt %1</translation>
    </message>
    <message>
        <source>Left empty, the step goes on for as long as anything matches</source>
        <translation>Ohne Angabe läuft der Schritt, solange etwas passt</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Change Step</source>
        <translation>Schritt ändern</translation>
    </message>
    <message>
        <source>Change Least</source>
        <translation>Minimum ändern</translation>
    </message>
    <message>
        <source>Change Most</source>
        <translation>Maximum ändern</translation>
    </message>
    <message>
        <source>Move Step</source>
        <translation>Schritt verschieben</translation>
    </message>
    <message>
        <source>Delete Step</source>
        <translation>Schritt löschen</translation>
    </message>
    <message>
        <source>Rename Recipe</source>
        <translation>Rezept umbenennen</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>aktiv</translation>
    </message>
    <message>
        <source>In no step: %1</source>
        <translation>In keinem Schritt: %1</translation>
    </message>
    <message>
        <source>Any rule</source>
        <translation>Beliebige Regel</translation>
    </message>
    <message>
        <source>Group: %1</source>
        <translation>Gruppe: %1</translation>
    </message>
    <message>
        <source>%1 (missing)</source>
        <translation>%1 (fehlt)</translation>
    </message>
    <message>
        <source>New recipe</source>
        <translation>Neues Rezept</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::RulesPage</name>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Add Rule</source>
        <translation>Regel hinzufügen</translation>
    </message>
    <message>
        <source>Duplicate Rule</source>
        <translation>Regel duplizieren</translation>
    </message>
    <message>
        <source>Delete Rule</source>
        <translation>Regel löschen</translation>
    </message>
    <message>
        <source>Move Rule</source>
        <translation>Regel verschieben</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Rule Name</source>
        <translation>Regelname</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Rule Weight</source>
        <translation>Regelgewicht</translation>
    </message>
    <message>
        <source>Rule Cap</source>
        <translation>Regellimit</translation>
    </message>
    <message>
        <source>any</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>Overall Cap</source>
        <translation>Gesamtlimit</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>Forget Training</source>
        <translation>Gelerntes vergessen</translation>
    </message>
    <message>
        <source>Drop the learnt odds, and go by the weights again</source>
        <translation>Die gelernten Chancen verwerfen und wieder die Gewichte nutzen</translation>
    </message>
    <message>
        <source>A situation is a set of rules that can all apply. In any that teaching did not meet, the weights still hold.</source>
        <translation>Eine Situation ist eine Menge von Regeln, die alle anwendbar sind. Kam sie beim Anlernen nicht vor, gelten weiter die Gewichte.</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>Titel ändern</translation>
    </message>
    <message>
        <source>Change Summary</source>
        <translation>Beschreibung ändern</translation>
    </message>
    <message>
        <source>Each match is picked in proportion to this. At 0 the rule is off.</source>
        <translation>Jeder Treffer wird proportional dazu gewählt. Bei 0 ist die Regel aus.</translation>
    </message>
    <message>
        <source>The most times that the rule applies in one mission</source>
        <translation>Wie oft die Regel in einer Mission höchstens angewendet wird</translation>
    </message>
    <message>
        <source>Names, between commas, by which a recipe applies several rules as one</source>
        <translation>Durch Kommas getrennte Namen, unter denen ein Rezept mehrere Regeln wie eine anwendet</translation>
    </message>
    <message>
        <source>times</source>
        <translation>Mal</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>Rename Rule</source>
        <translation>Regel umbenennen</translation>
    </message>
    <message>
        <source>Change Groups</source>
        <translation>Gruppen ändern</translation>
    </message>
    <message>
        <source>Change Rule Cap</source>
        <translation>Regellimit ändern</translation>
    </message>
    <message>
        <source>Change Rule Weight</source>
        <translation>Regelgewicht ändern</translation>
    </message>
    <message>
        <source>The most applications of all the rules together in one mission</source>
        <translation>Höchstzahl der Anwendungen aller Regeln zusammen in einer Mission</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Change Overall Cap</source>
        <translation>Gesamtlimit ändern</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>rare</source>
        <translation>selten</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>%1 fires in %2 of missions, and %3 times a mission on average.</source>
        <translation>%1 greift in %2 der Missionen, im Mittel %3-mal je Mission.</translation>
    </message>
    <message>
        <source>Axiom</source>
        <translation>Axiom</translation>
    </message>
    <message>
        <source>What every mission starts as</source>
        <translation>Womit jede Mission beginnt</translation>
    </message>
    <message>
        <source>Learnt odds override the weights in 1 situation.</source>
        <translation>In 1 Situation ersetzen gelernte Chancen die Gewichte.</translation>
    </message>
    <message>
        <source>Learnt odds override the weights in %L1 situations.</source>
        <translation>In %L1 Situationen ersetzen gelernte Chancen die Gewichte.</translation>
    </message>
    <message>
        <source>New rule</source>
        <translation>Neue Regel</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::SideCard</name>
    <message>
        <source>Delete %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation>Gewicht von %1</translation>
    </message>
    <message>
        <source>Share of %1</source>
        <translation>Anteil von %1</translation>
    </message>
    <message>
        <source>How often this side is picked when the rule applies</source>
        <translation>Wie oft diese Seite gewählt wird, wenn die Regel greift</translation>
    </message>
</context>
<context>
    <name>oddsmith::grammar::SidesView</name>
    <message>
        <source>Unless…</source>
        <translation>Außer…</translation>
    </message>
    <message>
        <source>Add a forbidden context: the rule does not apply where this is found around its left side</source>
        <translation>Verbotenen Kontext hinzufügen: Die Regel greift nicht, wo er ihre linke Seite umgibt</translation>
    </message>
    <message>
        <source>Or…</source>
        <translation>Oder…</translation>
    </message>
    <message>
        <source>Add a right side, which starts as a copy of the left</source>
        <translation>Rechte Seite hinzufügen, zunächst als Kopie der linken</translation>
    </message>
    <message>
        <source>Add Forbidden Context</source>
        <translation>Verbotenen Kontext hinzufügen</translation>
    </message>
    <message>
        <source>Add Right Side</source>
        <translation>Rechte Seite hinzufügen</translation>
    </message>
    <message>
        <source>Left Side</source>
        <translation>Linke Seite</translation>
    </message>
    <message>
        <source>Right Side %1</source>
        <translation>Rechte Seite %1</translation>
    </message>
    <message>
        <source>Forbidden Context %1</source>
        <translation>Verbotener Kontext %1</translation>
    </message>
    <message>
        <source>Unless</source>
        <translation>Außer</translation>
    </message>
    <message>
        <source>The rule does not apply where all of this is found. Marked nodes are those of the left side.</source>
        <translation>Die Regel greift nicht, wo all dies vorkommt. Knoten mit Marke sind die der linken Seite.</translation>
    </message>
    <message>
        <source>Change Weight of Right Side</source>
        <translation>Gewicht der rechten Seite ändern</translation>
    </message>
    <message>
        <source>Every mission starts as</source>
        <translation>Jede Mission beginnt als</translation>
    </message>
    <message>
        <source>The axiom</source>
        <translation>Das Axiom</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>The left side. A node whose mark is on the right stays, with its other edges. One whose mark is not is deleted.</source>
        <translation>Die linke Seite. Ein Knoten, dessen Marke rechts vorkommt, bleibt samt seinen übrigen Kanten. Andernfalls wird er gelöscht.</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>The right side. Marked nodes are those of the left, and the rest are new.</source>
        <translation>Die rechte Seite. Knoten mit Marke sind die der linken, die übrigen sind neu.</translation>
    </message>
    <message>
        <source>Delete Right Side</source>
        <translation>Rechte Seite löschen</translation>
    </message>
    <message>
        <source>Delete Forbidden Context</source>
        <translation>Verbotenen Kontext löschen</translation>
    </message>
    <message>
        <source>becomes</source>
        <translation>wird zu</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::ChipPalette</name>
    <message>
        <source>%1 chip</source>
        <translation>Chip „%1“</translation>
    </message>
    <message>
        <source>Drag it onto the map or the graph, or click it.</source>
        <translation>Auf die Karte oder den Graphen ziehen oder anklicken.</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::LayoutTools</name>
    <message>
        <source>Open plan</source>
        <translation>Geöffneter Plan</translation>
    </message>
    <message>
        <source>The whole layout, the inside of a region, or the groups</source>
        <translation>Das ganze Layout, das Innere einer Region oder die Gruppen</translation>
    </message>
    <message>
        <source>Space and Plan</source>
        <translation>Fläche und Plan</translation>
    </message>
    <message>
        <source>Alt+0</source>
        <translation>Alt+0</translation>
    </message>
    <message>
        <source>Open Region</source>
        <translation>Region öffnen</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+Down</translation>
    </message>
    <message>
        <source>Leave Region</source>
        <translation>Region verlassen</translation>
    </message>
    <message>
        <source>Alt+Up</source>
        <translation>Alt+Up</translation>
    </message>
    <message>
        <source>Alt+%1</source>
        <translation>Alt+%1</translation>
    </message>
    <message>
        <source>Select and Pin</source>
        <translation>Auswählen und fixieren</translation>
    </message>
    <message>
        <source>Paint a Core</source>
        <translation>Kern malen</translation>
    </message>
    <message>
        <source>Paint an Exact Area</source>
        <translation>Genaues Gebiet malen</translation>
    </message>
    <message>
        <source>Paint Shared Cells</source>
        <translation>Vereinte Zellen malen</translation>
    </message>
    <message>
        <source>Paint Terrain</source>
        <translation>Gelände malen</translation>
    </message>
    <message>
        <source>Leave Cells Out</source>
        <translation>Zellen aussparen</translation>
    </message>
    <message>
        <source>Lock Region</source>
        <translation>Region sperren</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Reroll the Rest</source>
        <translation>Den Rest neu würfeln</translation>
    </message>
    <message>
        <source>Ctrl+Shift+R</source>
        <translation>Ctrl+Shift+R</translation>
    </message>
    <message>
        <source>Reroll Rest</source>
        <translation>Rest neu</translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation>Optimieren</translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation>Ctrl+Shift+M</translation>
    </message>
    <message>
        <source>Stop Solving</source>
        <translation>Lösen stoppen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+X</source>
        <translation>Ctrl+Shift+X</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Zoom In on the Map</source>
        <translation>Karte vergrößern</translation>
    </message>
    <message>
        <source>Zoom Out of the Map</source>
        <translation>Karte verkleinern</translation>
    </message>
    <message>
        <source>Fit Map and Graph</source>
        <translation>Karte und Graph einpassen</translation>
    </message>
    <message>
        <source>Export Shown Layout…</source>
        <translation>Angezeigtes Layout exportieren…</translation>
    </message>
    <message>
        <source>Import Mission…</source>
        <translation>Mission importieren…</translation>
    </message>
    <message>
        <source>Export Problem as ASP…</source>
        <translation>Problem als ASP exportieren…</translation>
    </message>
    <message>
        <source>Import and Export</source>
        <translation>Import und Export</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Add groups</source>
        <translation>Gruppieren</translation>
    </message>
    <message>
        <source>Inside %1</source>
        <translation>In %1</translation>
    </message>
    <message>
        <source>Whole layout</source>
        <translation>Ganzes Layout</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::LayoutTransfers</name>
    <message>
        <source>Import Failed</source>
        <translation>Import fehlgeschlagen</translation>
    </message>
    <message>
        <source>Export Failed</source>
        <translation>Export fehlgeschlagen</translation>
    </message>
    <message>
        <source>Import Mission</source>
        <translation>Mission importieren</translation>
    </message>
    <message>
        <source>Missions</source>
        <translation>Missionen</translation>
    </message>
    <message>
        <source>Export Problem as ASP</source>
        <translation>Problem als ASP exportieren</translation>
    </message>
    <message>
        <source>Answer set program</source>
        <translation>Answer-Set-Programm</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::MapCanvas</name>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Cell %1</source>
        <translation>Zelle %1</translation>
    </message>
    <message>
        <source>Cell %1, %2</source>
        <translation>Zelle %1, %2</translation>
    </message>
    <message>
        <source>%1, in %2 (size %3)</source>
        <translation>%1, in %2 (Größe %3)</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::PlanGraph</name>
    <message>
        <source>Double-click to add a region.
Drag from a region’s rim to link it.</source>
        <translation>Doppelklick fügt eine Region hinzu.
Zum Verbinden vom Rand einer Region ziehen.</translation>
    </message>
    <message>
        <source>Add Region</source>
        <translation>Region hinzufügen</translation>
    </message>
    <message>
        <source>Add a region, linked to the selected one (N)</source>
        <translation>Region hinzufügen, verbunden mit der ausgewählten (N)</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::SidePanel</name>
    <message>
        <source>Constraints</source>
        <translation>Vorgaben</translation>
    </message>
    <message>
        <source>None yet. Drag a region or a chip onto the map.</source>
        <translation>Noch keine. Ziehen Sie eine Region oder einen Chip auf die Karte.</translation>
    </message>
    <message>
        <source>Clash</source>
        <translation>Konflikt</translation>
    </message>
    <message>
        <source>No layout is possible</source>
        <translation>Kein Layout möglich</translation>
    </message>
    <message>
        <source>Some of these may not be to blame.</source>
        <translation>Manche davon sind vielleicht unbeteiligt.</translation>
    </message>
    <message>
        <source>Relax</source>
        <translation>Lockern</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Give up this demand</source>
        <translation>Diese Forderung aufgeben</translation>
    </message>
    <message>
        <source>Select it</source>
        <translation>Auswählen</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::StatusLine</name>
    <message>
        <source>%1: click a border or a link, or one region and then another. Esc cancels.</source>
        <translation>%1: Grenze, Verbindung oder nacheinander zwei Regionen anklicken. Esc bricht ab.</translation>
    </message>
    <message>
        <source>%1: click a cell. Esc cancels.</source>
        <translation>%1: Zelle anklicken. Esc bricht ab.</translation>
    </message>
    <message>
        <source>%1: click a region. Esc cancels.</source>
        <translation>%1: Region anklicken. Esc bricht ab.</translation>
    </message>
    <message>
        <source>a region</source>
        <translation>eine Region</translation>
    </message>
    <message>
        <source>Paint cells that %1 must have. The right button erases.</source>
        <translation>Zellen malen, die %1 haben muss. Die rechte Taste radiert.</translation>
    </message>
    <message>
        <source>Paint all the cells of %1. The right button erases.</source>
        <translation>Alle Zellen für %1 malen. Die rechte Taste radiert.</translation>
    </message>
    <message>
        <source>Paint cells that share a region. Esc ends the set.</source>
        <translation>Zellen malen, die zur selben Region gehören. Esc schließt die Menge ab.</translation>
    </message>
    <message>
        <source>Paint terrain. The right button erases.</source>
        <translation>Gelände malen. Die rechte Taste radiert.</translation>
    </message>
    <message>
        <source>Paint the cells to leave out. The right button brings them back.</source>
        <translation>Auszusparende Zellen malen. Die rechte Taste holt sie zurück.</translation>
    </message>
    <message>
        <source>Drag a region to pin it. Drag a pin off the map to remove it.</source>
        <translation>Region ziehen, um sie zu fixieren. Pin von der Karte ziehen, um ihn zu entfernen.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Optimising: best so far</source>
        <translation>Optimierung: bisher bestes</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestoppt</translation>
    </message>
    <message>
        <source>Stopped at the best so far</source>
        <translation>Beim bisher besten gestoppt</translation>
    </message>
    <message>
        <source>Impossible</source>
        <translation>Unmöglich</translation>
    </message>
    <message>
        <source>Not solved</source>
        <translation>Nicht gelöst</translation>
    </message>
    <message>
        <source>Solved in %L1 ms</source>
        <translation>In %L1 ms gelöst</translation>
    </message>
    <message>
        <source>From the gallery</source>
        <translation>Aus der Galerie</translation>
    </message>
</context>
<context>
    <name>oddsmith::layout::Workbench</name>
    <message>
        <source>Add Groups</source>
        <translation>Gruppen hinzufügen</translation>
    </message>
    <message>
        <source>Divide Region</source>
        <translation>Region unterteilen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Unlock Region</source>
        <translation>Region entsperren</translation>
    </message>
    <message>
        <source>Lock Region</source>
        <translation>Region sperren</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>„%1“ hinzufügen</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::FormPage</name>
    <message>
        <source>%1: clear it to use the file’s own value</source>
        <translation>%1: leeren, um den Wert der Datei zu verwenden</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>name = value</source>
        <translation>Name = Wert</translation>
    </message>
    <message>
        <source>Type a name and a value, as in width = 12.</source>
        <translation>Geben Sie Name und Wert ein, etwa width = 12.</translation>
    </message>
    <message>
        <source>Overrides a setting of that file, for this level only</source>
        <translation>Überschreibt eine Einstellung jener Datei, nur für dieses Level</translation>
    </message>
    <message>
        <source>Looks</source>
        <translation>Optik</translation>
    </message>
    <message>
        <source>Choose a part…</source>
        <translation>Element wählen…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Gives a part, such as the floor, other tiles</source>
        <translation>Gibt einem Element, etwa dem Boden, andere Kacheln</translation>
    </message>
    <message>
        <source>Add a look</source>
        <translation>Optik hinzufügen</translation>
    </message>
    <message>
        <source>Remove this look</source>
        <translation>Diese Optik entfernen</translation>
    </message>
    <message>
        <source>No tile</source>
        <translation>Keine Kachel</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::MapPanel</name>
    <message>
        <source>&amp;Next Level</source>
        <translation>&amp;Nächstes Level</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Ctrl+Shift+R</source>
        <translation>Ctrl+Shift+R</translation>
    </message>
    <message>
        <source>Reroll the stages that are not frozen (Ctrl+Shift+R)</source>
        <translation>Die nicht eingefrorenen Stufen neu würfeln (Strg+Umschalt+R)</translation>
    </message>
    <message>
        <source>&amp;Walk the Level</source>
        <translation>Level &amp;begehen</translation>
    </message>
    <message>
        <source>Walk</source>
        <translation>Begehen</translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation>Ctrl+Return</translation>
    </message>
    <message>
        <source>Show the &amp;Checker’s Route</source>
        <translation>Route des &amp;Prüfers zeigen</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Route</translation>
    </message>
    <message>
        <source>Zoom Map &amp;In</source>
        <translation>Karte ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom Map &amp;Out</source>
        <translation>Karte ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Show Whole &amp;Map</source>
        <translation>Gan&amp;ze Karte zeigen</translation>
    </message>
    <message>
        <source>E&amp;xport This Level…</source>
        <translation>Dieses Level e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Tipp</translation>
    </message>
    <message>
        <source>Level on show</source>
        <translation>Angezeigtes Level</translation>
    </message>
    <message>
        <source>Click a node or a room. The arrow keys walk.</source>
        <translation>Knoten oder Raum anklicken. Pfeiltasten zum Gehen.</translation>
    </message>
    <message>
        <source>%1, in the style “%2”</source>
        <translation>%1, im Stil „%2“</translation>
    </message>
    <message>
        <source>See the problems</source>
        <translation>Siehe Probleme</translation>
    </message>
    <message>
        <source>Making a level…</source>
        <translation>Level wird erzeugt…</translation>
    </message>
    <message>
        <source>%L1 rooms</source>
        <translation>%L1 Räume</translation>
    </message>
    <message>
        <source>1 lock</source>
        <translation>1 Schloss</translation>
    </message>
    <message>
        <source>%L1 locks</source>
        <translation>%L1 Schlösser</translation>
    </message>
    <message>
        <source>Sample %L1</source>
        <translation>Probe %L1</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::MapView</name>
    <message>
        <source>Level map</source>
        <translation>Levelkarte</translation>
    </message>
    <message>
        <source>There is no level yet. See the problems.</source>
        <translation>Es gibt noch kein Level. Siehe Probleme.</translation>
    </message>
    <message>
        <source>Making a level…</source>
        <translation>Level wird erzeugt…</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::Preview</name>
    <message>
        <source>%1, in the style “%2”</source>
        <translation>%1, im Stil „%2“</translation>
    </message>
    <message>
        <source>No cast. Choose its file under Stages.</source>
        <translation>Keine Besetzung. Datei unter „Stufen“ wählen.</translation>
    </message>
    <message>
        <source>Nobody here. Under Rooms, say who to imagine.</source>
        <translation>Niemand hier. Bewohner unter „Räume“ angeben.</translation>
    </message>
    <message>
        <source>%1 preview</source>
        <translation>Vorschau: %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::RetriesPage</name>
    <message>
        <source>An attempt that fails is thrown away. The more there are, the more the levels differ from what the stage makes alone. Levels counted: %L1.</source>
        <translation>Ein gescheiterter Versuch wird verworfen. Je mehr es sind, desto stärker weichen die Level von dem ab, was die Stufe allein erzeugt. Gezählte Level: %L1.</translation>
    </message>
    <message>
        <source>%1 report</source>
        <translation>Bericht: %1</translation>
    </message>
    <message>
        <source>Frozen.</source>
        <translation>Eingefroren.</translation>
    </message>
    <message>
        <source>No retries.</source>
        <translation>Keine Fehlversuche.</translation>
    </message>
    <message>
        <source>Retried in %1 of levels, %L2 times a level.</source>
        <translation>Fehlversuche in %1 der Level, %L2 je Level.</translation>
    </message>
    <message>
        <source>In this one: %L1.</source>
        <translation>In diesem: %L1.</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::RoomsPage</name>
    <message>
        <source>Symbol</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>For every symbol that has no style of its own.</source>
        <translation>Für jedes Symbol ohne eigenen Stil.</translation>
    </message>
    <message>
        <source>Imagine</source>
        <translation>Erfinden</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Niemand</translation>
    </message>
    <message>
        <source>What the cast puts in each such room, as in “two goblins”</source>
        <translation>Was die Besetzung in jeden solchen Raum setzt, etwa „two goblins“</translation>
    </message>
    <message>
        <source>In this room</source>
        <translation>In diesem Raum</translation>
    </message>
    <message>
        <source>Inhabitants</source>
        <translation>Bewohner</translation>
    </message>
    <message>
        <source>Takes this symbol off the level’s list</source>
        <translation>Nimmt dieses Symbol aus der Liste des Levels</translation>
    </message>
    <message>
        <source>Remove Room</source>
        <translation>Raum entfernen</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>Treat Like Other Rooms</source>
        <translation>Wie andere Räume behandeln</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::SidePanel</name>
    <message>
        <source>Level sections</source>
        <translation>Abschnitte des Levels</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Räume</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>Stile</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>Versuche</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::StageCard</name>
    <message>
        <source>&amp;Freeze %1</source>
        <translation>%1 &amp;einfrieren</translation>
    </message>
    <message>
        <source>&amp;Reroll from %1</source>
        <translation>Ab %1 neu &amp;würfeln</translation>
    </message>
    <message>
        <source>&amp;Open %1</source>
        <translation>%1 ö&amp;ffnen</translation>
    </message>
    <message>
        <source>%1 Stage</source>
        <translation>Stufe %1</translation>
    </message>
    <message>
        <source>Freeze this stage and those before it, so that only later ones vary</source>
        <translation>Diese Stufe und die davor einfrieren, sodass nur spätere variieren</translation>
    </message>
    <message>
        <source>Keep the stages before this one, and reroll the rest (%1)</source>
        <translation>Die Stufen davor behalten und den Rest neu würfeln (%1)</translation>
    </message>
    <message>
        <source>%1 retries</source>
        <translation>Fehlversuche: %1</translation>
    </message>
    <message>
        <source>Open %1 in its own editor</source>
        <translation>%1 im eigenen Editor öffnen</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>Scheitert</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>Eingefroren</translation>
    </message>
    <message>
        <source>No retries</source>
        <translation>Auf Anhieb</translation>
    </message>
    <message>
        <source>%L1 retries a level</source>
        <translation>%L1 Fehlvers./Level</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::StagesPage</name>
    <message>
        <source>Grammar</source>
        <translation>Grammatik</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Layout</translation>
    </message>
    <message>
        <source>Tileset</source>
        <translation>Kachelsatz</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Englisch</translation>
    </message>
    <message>
        <source>%1 setting</source>
        <translation>Einstellung für %1</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Mission grammars</source>
        <translation>Missionsgrammatiken</translation>
    </message>
    <message>
        <source>Require</source>
        <translation>Fordern</translation>
    </message>
    <message>
        <source>A condition on the mission’s metrics. Those that miss it are retried.</source>
        <translation>Eine Bedingung an die Metriken der Mission. Wird sie verfehlt, folgt ein neuer Versuch.</translation>
    </message>
    <message>
        <source>Layouts</source>
        <translation>Layouts</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>The tiles of one cell of the layout, with one wall each way</source>
        <translation>Die Kacheln einer Layoutzelle, mit einer Wand je Richtung</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>The tiles between rooms that lie side by side, and one above the other</source>
        <translation>Die Kacheln zwischen nebeneinander- und übereinanderliegenden Räumen</translation>
    </message>
    <message>
        <source>English generators</source>
        <translation>Englisch-Generatoren</translation>
    </message>
    <message>
        <source>Change Tilesets</source>
        <translation>Kachelsätze ändern</translation>
    </message>
    <message>
        <source>Tileset %1</source>
        <translation>Kachelsatz %1</translation>
    </message>
    <message>
        <source>Tiled tilesets</source>
        <translation>Tiled-Kachelsätze</translation>
    </message>
    <message>
        <source>by</source>
        <translation>×</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::StylesPage</name>
    <message>
        <source>Room style</source>
        <translation>Raumstil</translation>
    </message>
    <message>
        <source>Add Style</source>
        <translation>Stil hinzufügen</translation>
    </message>
    <message>
        <source>Remove Style</source>
        <translation>Stil entfernen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>A style is a way to fill a room. Add one.</source>
        <translation>Ein Stil bestimmt, wie ein Raum gefüllt wird. Fügen Sie einen hinzu.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Tile maps and mazes</source>
        <translation>Kachelkarten und Labyrinthe</translation>
    </message>
    <message>
        <source>A tile generator, or a logic program that draws a maze. With none, the floor is bare.</source>
        <translation>Ein Kachelgenerator oder ein Logikprogramm, das ein Labyrinth zeichnet. Ohne Angabe bleibt der Boden leer.</translation>
    </message>
    <message>
        <source>Rough</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>Change Roughness</source>
        <translation>Rauheit ändern</translation>
    </message>
    <message>
        <source>How far the outline of the room is worn away</source>
        <translation>Wie stark der Umriss des Raums abgetragen wird</translation>
    </message>
    <message>
        <source>Style setting</source>
        <translation>Stileinstellung</translation>
    </message>
    <message>
        <source>Open in Its Editor</source>
        <translation>Im Editor öffnen</translation>
    </message>
    <message>
        <source>A style needs a name.</source>
        <translation>Ein Stil braucht einen Namen.</translation>
    </message>
    <message>
        <source>Another style has that name.</source>
        <translation>Ein anderer Stil heißt schon so.</translation>
    </message>
    <message>
        <source>Rename Style</source>
        <translation>Stil umbenennen</translation>
    </message>
    <message>
        <source>No room has this style. Give it to one under Rooms.</source>
        <translation>Kein Raum hat diesen Stil. Weisen Sie ihn unter „Räume“ zu.</translation>
    </message>
    <message>
        <source>Used for: %1</source>
        <translation>Verwendet für: %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::level::Workbench</name>
    <message>
        <source>Mission</source>
        <translation>Mission</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Layout</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Kacheln</translation>
    </message>
    <message>
        <source>Cast</source>
        <translation>Besetzung</translation>
    </message>
    <message>
        <source>Thaw %1</source>
        <translation>%1 auftauen</translation>
    </message>
    <message>
        <source>Freeze %1</source>
        <translation>%1 einfrieren</translation>
    </message>
    <message>
        <source>Every stage is frozen. Thaw one to reroll it.</source>
        <translation>Alle Stufen sind eingefroren. Tauen Sie eine auf, um sie neu zu würfeln.</translation>
    </message>
    <message>
        <source>Reroll %1</source>
        <translation>%1 neu würfeln</translation>
    </message>
</context>
<context>
    <name>oddsmith::logic::AtomField</name>
    <message>
        <source>Atom to explain</source>
        <translation>Zu erklärendes Atom</translation>
    </message>
    <message>
        <source>Pick one of the sample&apos;s atoms</source>
        <translation>Ein Atom der Probe wählen</translation>
    </message>
</context>
<context>
    <name>oddsmith::logic::LogicEditor</name>
    <message>
        <source>defined in this program</source>
        <translation>in diesem Programm definiert</translation>
    </message>
    <message>
        <source>Free Passage</source>
        <translation>Durchgang freigeben</translation>
    </message>
    <message>
        <source>Force Passage Open</source>
        <translation>Durchgang fest öffnen</translation>
    </message>
    <message>
        <source>Force Passage Shut</source>
        <translation>Durchgang fest schließen</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Ad&amp;just Parameters</source>
        <translation>&amp;Parameter einstellen</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>Ask Wh&amp;y</source>
        <translation>Warum &amp;fragen</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>% A field of rocks. The results follow each edit.
</source>
        <translation>% Ein Feld mit Felsen. Die Ergebnisse folgen jeder Änderung.
</translation>
    </message>
</context>
<context>
    <name>oddsmith::logic::ParameterPanel</name>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
</context>
<context>
    <name>oddsmith::logic::ParameterSlider</name>
    <message>
        <source>Value of %1</source>
        <translation>Wert von %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::logic::ReasonTree</name>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Reasons</source>
        <translation>Gründe</translation>
    </message>
</context>
<context>
    <name>oddsmith::logic::WhyPane</name>
    <message>
        <source>Close the Explanation</source>
        <translation>Erklärung schließen</translation>
    </message>
    <message>
        <source>Type or pick an atom</source>
        <translation>Atom eingeben oder wählen</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Click a sample in the gallery to see the answer.</source>
        <translation>Klicken Sie in der Galerie auf eine Probe, um die Antwort zu sehen.</translation>
    </message>
    <message>
        <source>Select a sample</source>
        <translation>Probe auswählen</translation>
    </message>
    <message>
        <source>in the most probable sample</source>
        <translation>in der wahrscheinlichsten Probe</translation>
    </message>
    <message>
        <source>in sample %1…</source>
        <translation>in Probe %1…</translation>
    </message>
    <message>
        <source>in sample %1</source>
        <translation>in Probe %1</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::CollapsePlayer</name>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Step Back</source>
        <translation>Schritt zurück</translation>
    </message>
    <message>
        <source>,</source>
        <translation>,</translation>
    </message>
    <message>
        <source>Step Forward</source>
        <translation>Schritt vor</translation>
    </message>
    <message>
        <source>.</source>
        <translation>.</translation>
    </message>
    <message>
        <source>Stop Watching</source>
        <translation>Wiedergabe beenden</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::ExamplePanel</name>
    <message>
        <source>Example</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Paint here, and the output follows. The right button picks up a tile.</source>
        <translation>Hier malen, die Ausgabe folgt. Die rechte Taste nimmt eine Kachel auf.</translation>
    </message>
    <message>
        <source>Eraser</source>
        <translation>Radierer</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Drag to empty cells.</source>
        <translation>Ziehen, um Zellen zu leeren.</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllen</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Click to fill a patch of like tiles.</source>
        <translation>Klicken, um einen Bereich gleicher Kacheln zu füllen.</translation>
    </message>
    <message>
        <source>Picker</source>
        <translation>Pipette</translation>
    </message>
    <message>
        <source>I</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Click a tile to paint with it.</source>
        <translation>Kachel anklicken, um damit zu malen.</translation>
    </message>
    <message>
        <source>Select in the Example</source>
        <translation>Im Beispiel auswählen</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Drag a rectangle to copy, delete, or stamp on the output (T).</source>
        <translation>Rechteck aufziehen, um es zu kopieren, zu löschen oder in die Ausgabe zu stempeln (T).</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Mirror the Tile</source>
        <translation>Kachel spiegeln</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Turn the Tile</source>
        <translation>Kachel drehen</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>Learn Tiles from It…</source>
        <translation>Kacheln daraus lernen…</translation>
    </message>
    <message>
        <source>Train More…</source>
        <translation>Weitertrainieren…</translation>
    </message>
    <message>
        <source>This looks like a picture of a map, but here each pixel is a tile.</source>
        <translation>Das sieht wie das Bild einer Karte aus, doch hier ist jedes Pixel eine Kachel.</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Malen</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Radieren</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::FieldTable</name>
    <message>
        <source>Factors</source>
        <translation>Faktoren</translation>
    </message>
    <message>
        <source>Type a factor: above 1 is likelier, below 1 rarer. The right button sets how many there are.</source>
        <translation>Faktor eingeben: über 1 häufiger, unter 1 seltener. Die rechte Taste legt ihre Anzahl fest.</translation>
    </message>
    <message>
        <source>%1 × %1 factors</source>
        <translation>%1 × %1 Faktoren</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::MapPanel</name>
    <message>
        <source>About the %1</source>
        <translation>Info: %1</translation>
    </message>
    <message>
        <source>Show the %1’s Codes</source>
        <translation>%1: Codes zeigen</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Fit the %1</source>
        <translation>%1 einpassen</translation>
    </message>
    <message>
        <source>Show Only the %1</source>
        <translation>Nur %1 zeigen</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Fit (0). The wheel zooms; the middle button or Ctrl and a drag pans.</source>
        <translation>Einpassen (0). Das Mausrad zoomt; Ziehen mit der mittleren Taste oder mit Strg verschiebt.</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::OutputPanel</name>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Step %L1 of %L2. Cells still open: %L3</source>
        <translation>Schritt %L1 von %L2. Noch offene Zellen: %L3</translation>
    </message>
    <message>
        <source>Select in the Output</source>
        <translation>In der Ausgabe auswählen</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Drag a rectangle, then reroll it (R) or keep it in every map (K).</source>
        <translation>Rechteck aufziehen, dann neu würfeln (R) oder in jeder Karte behalten (K).</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Pin</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>Paint where every map must have the palette’s tile. The right button erases.</source>
        <translation>Malen, wo jede Karte die Kachel der Palette haben muss. Die rechte Taste radiert.</translation>
    </message>
    <message>
        <source>Ban</source>
        <translation>Verbot</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Paint where no map may have the palette’s tile. The right button erases.</source>
        <translation>Malen, wo keine Karte die Kachel der Palette haben darf. Die rechte Taste radiert.</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Click two cells, and every map has a walk between them. Walls are shaded.</source>
        <translation>Zwei Zellen anklicken, und jede Karte hat einen Weg dazwischen. Wände sind schattiert.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Paint where the palette’s tile is likelier (above 1) or rarer (below 1).</source>
        <translation>Malen, wo die Kachel der Palette häufiger (über 1) oder seltener (unter 1) ist.</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>Stempel</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>Select a piece of the example (S), then click where every map must have it.</source>
        <translation>Ausschnitt des Beispiels wählen (S), dann dort klicken, wo jede Karte ihn haben muss.</translation>
    </message>
    <message>
        <source>Erase Marks</source>
        <translation>Markierungen radieren</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Drag over pins, bans, weights, stamps and the ends of paths.</source>
        <translation>Über Pins, Verbote, Gewichte, Stempel und Pfadenden ziehen.</translation>
    </message>
    <message>
        <source>Reroll the Selection or Map</source>
        <translation>Auswahl oder Karte neu würfeln</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>Take Back the Reroll</source>
        <translation>Würfeln zurücknehmen</translation>
    </message>
    <message>
        <source>Shift+R</source>
        <translation>Shift+R</translation>
    </message>
    <message>
        <source>Keep the Selection in Every Map</source>
        <translation>Auswahl in jeder Karte behalten</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Watch This Map Collapse</source>
        <translation>Entstehung dieser Karte ansehen</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>Save This Map…</source>
        <translation>Diese Karte speichern…</translation>
    </message>
    <message>
        <source>Erase the Selected Marks</source>
        <translation>Ausgewählte Markierungen löschen</translation>
    </message>
    <message>
        <source>Painted Weight</source>
        <translation>Gemaltes Gewicht</translation>
    </message>
    <message>
        <source>A new map appears here.</source>
        <translation>Hier erscheint eine neue Karte.</translation>
    </message>
    <message>
        <source>Paint Weights</source>
        <translation>Gewichte malen</translation>
    </message>
    <message>
        <source>Now click where the walk should end.</source>
        <translation>Klicken Sie nun auf das Ende des Wegs.</translation>
    </message>
    <message>
        <source>Add Path</source>
        <translation>Pfad hinzufügen</translation>
    </message>
    <message>
        <source>Keep Selection</source>
        <translation>Auswahl behalten</translation>
    </message>
    <message>
        <source>Nothing to stamp yet. Take the example’s Select tool, and drag over a piece.</source>
        <translation>Noch nichts zum Stempeln. Ziehen Sie mit dem Auswahlwerkzeug des Beispiels über einen Ausschnitt.</translation>
    </message>
    <message>
        <source>Making a map…</source>
        <translation>Karte wird erzeugt…</translation>
    </message>
    <message>
        <source>It came out the same. A wider selection leaves more room.</source>
        <translation>Das Ergebnis ist dasselbe. Eine größere Auswahl lässt mehr Spielraum.</translation>
    </message>
    <message>
        <source>This map lasts until the next edit. Save it, or keep a selection (K).</source>
        <translation>Diese Karte bleibt bis zur nächsten Änderung. Speichern Sie sie oder behalten Sie eine Auswahl (K).</translation>
    </message>
    <message>
        <source>Making this map again…</source>
        <translation>Karte wird erneut erzeugt…</translation>
    </message>
    <message>
        <source>Save This Map</source>
        <translation>Diese Karte speichern</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::PalettePage</name>
    <message>
        <source>Tiles</source>
        <translation>Kacheln</translation>
    </message>
    <message>
        <source>New Tile</source>
        <translation>Neue Kachel</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Only this layer</source>
        <translation>Nur diese Ebene</translation>
    </message>
    <message>
        <source>Example Width</source>
        <translation>Breite des Beispiels</translation>
    </message>
    <message>
        <source>Example Height</source>
        <translation>Höhe des Beispiels</translation>
    </message>
    <message>
        <source>Add a Colour…</source>
        <translation>Farbe hinzufügen…</translation>
    </message>
    <message>
        <source>Fades the other layers, and leaves them out of a selection.</source>
        <translation>Blendet die anderen Ebenen ab und nimmt sie von der Auswahl aus.</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>Add Layer</source>
        <translation>Ebene hinzufügen</translation>
    </message>
    <message>
        <source>Remove Layer</source>
        <translation>Ebene entfernen</translation>
    </message>
    <message>
        <source>Removes a layer that was added here.</source>
        <translation>Entfernt eine hier hinzugefügte Ebene.</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Ebene %1</translation>
    </message>
    <message>
        <source>Add #rrggbb</source>
        <translation>Neu: #rrggbb</translation>
    </message>
    <message>
        <source>Add a character</source>
        <translation>Neues Zeichen</translation>
    </message>
    <message>
        <source>hidden</source>
        <translation>verborgen</translation>
    </message>
    <message>
        <source>%1  ·  X mirrors it, Z turns it</source>
        <translation>%1  ·  X spiegelt, Z dreht</translation>
    </message>
    <message>
        <source>A tile is one character.</source>
        <translation>Eine Kachel ist ein einzelnes Zeichen.</translation>
    </message>
    <message>
        <source>Type a colour such as #d95763 or tomato.</source>
        <translation>Geben Sie eine Farbe wie #d95763 oder tomato ein.</translation>
    </message>
    <message>
        <source>Add a Colour</source>
        <translation>Farbe hinzufügen</translation>
    </message>
    <message>
        <source>An example is from 1 to %L1 cells across.</source>
        <translation>Ein Beispiel hat 1 bis %L1 Zellen je Seite.</translation>
    </message>
    <message>
        <source>Resize Example</source>
        <translation>Beispielgröße ändern</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::PatternsPage</name>
    <message>
        <source>Patterns</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Weight of the Pattern</source>
        <translation>Gewicht des Musters</translation>
    </message>
    <message>
        <source>Wanted Share</source>
        <translation>Gewünschter Anteil</translation>
    </message>
    <message>
        <source>Ask for a share, such as 30%</source>
        <translation>Anteil, etwa 30%</translation>
    </message>
    <message>
        <source>Banned</source>
        <translation>Verboten</translation>
    </message>
    <message>
        <source>What to Browse</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Shares</source>
        <translation>Anteile</translation>
    </message>
    <message>
        <source>A share is from 0% to 100%.</source>
        <translation>Ein Anteil liegt zwischen 0 % und 100 %.</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Every possible pair</source>
        <translation>Alle möglichen Paare</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Kacheln</translation>
    </message>
    <message>
        <source>%L1 in all</source>
        <translation>%L1 insgesamt</translation>
    </message>
    <message>
        <source>%L1 in all. Grey is asked, blue is achieved.</source>
        <translation>%L1 insgesamt. Grau: Soll, Blau: Ist.</translation>
    </message>
    <message>
        <source>%1 beside %2</source>
        <translation>%1 neben %2</translation>
    </message>
    <message>
        <source>Pattern %L1</source>
        <translation>Muster %L1</translation>
    </message>
    <message>
        <source>In the example</source>
        <translation>Im Beispiel</translation>
    </message>
    <message>
        <source>Asked</source>
        <translation>Soll</translation>
    </message>
    <message>
        <source>Achieved in this map</source>
        <translation>In dieser Karte erreicht</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Ban</source>
        <translation>Verbieten</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>Erlauben</translation>
    </message>
    <message>
        <source>Reweigh Pattern</source>
        <translation>Muster neu gewichten</translation>
    </message>
    <message>
        <source>Ask for a Share</source>
        <translation>Anteil verlangen</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::RuleForm</name>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>At Least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>At Most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>any</source>
        <translation>frei</translation>
    </message>
    <message>
        <source>Way</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Left and right</source>
        <translation>Links und rechts</translation>
    </message>
    <message>
        <source>Top and bottom</source>
        <translation>Oben und unten</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>Pins</source>
        <translation>Pins</translation>
    </message>
    <message>
        <source>Ban</source>
        <translation>Verbot</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>Rand</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Boden</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Longest run</source>
        <translation>Längste Reihe</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spiegelung</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Zusammenhang</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
    <message>
        <source>1 cell</source>
        <translation>1 Zelle</translation>
    </message>
    <message>
        <source>%L1 cells</source>
        <translation>%L1 Zellen</translation>
    </message>
    <message>
        <source>Each pinned cell has one of the ticked tiles.</source>
        <translation>Jede Zelle mit Pin hat eine der gewählten Kacheln.</translation>
    </message>
    <message>
        <source>The ticked tiles appear nowhere.</source>
        <translation>Die gewählten Kacheln kommen nirgends vor.</translation>
    </message>
    <message>
        <source>No crossed cell has one of the ticked tiles.</source>
        <translation>Keine durchgestrichene Zelle hat eine der gewählten Kacheln.</translation>
    </message>
    <message>
        <source>The ticked tiles line the edge, so many cells deep:</source>
        <translation>Die gewählten Kacheln säumen den Rand, so viele Zellen tief:</translation>
    </message>
    <message>
        <source>The ticked tiles lie only at the bottom, in so many rows:</source>
        <translation>Die gewählten Kacheln liegen nur unten, in so vielen Zeilen:</translation>
    </message>
    <message>
        <source>The least and the most cells with a ticked tile:</source>
        <translation>Mindest- und Höchstzahl der Zellen mit einer gewählten Kachel:</translation>
    </message>
    <message>
        <source>The ticked tiles lie at least so many cells apart:</source>
        <translation>Die gewählten Kacheln liegen mindestens so viele Zellen auseinander:</translation>
    </message>
    <message>
        <source>At most so many of the ticked tiles lie in a line:</source>
        <translation>Höchstens so viele gewählte Kacheln liegen in einer Reihe:</translation>
    </message>
    <message>
        <source>These halves mirror each other:</source>
        <translation>Diese Hälften spiegeln einander:</translation>
    </message>
    <message>
        <source>The painted weights make the ticked tiles likelier or rarer.</source>
        <translation>Die gemalten Gewichte machen die gewählten Kacheln häufiger oder seltener.</translation>
    </message>
    <message>
        <source>These factors, stretched over the map, multiply the ticked tiles’ odds:</source>
        <translation>Diese Faktoren, über die Karte gestreckt, multiplizieren die Chancen der gewählten Kacheln:</translation>
    </message>
    <message>
        <source>Every walkable cell can be reached from every other.</source>
        <translation>Jede begehbare Zelle ist von jeder anderen aus erreichbar.</translation>
    </message>
    <message>
        <source>A walk over walkable tiles joins the lettered cells.</source>
        <translation>Ein Weg über begehbare Kacheln verbindet die Zellen mit Buchstaben.</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::RulesPage</name>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Remove Rule</source>
        <translation>Regel entfernen</translation>
    </message>
    <message>
        <source>Del</source>
        <translation>Del</translation>
    </message>
    <message>
        <source>Change Rule</source>
        <translation>Regel ändern</translation>
    </message>
    <message>
        <source>Choose Tiles</source>
        <translation>Kacheln wählen</translation>
    </message>
    <message>
        <source>Weight gradient</source>
        <translation>Gewichtsverlauf</translation>
    </message>
    <message>
        <source>Fill the example’s holes</source>
        <translation>Lücken des Beispiels füllen</translation>
    </message>
    <message>
        <source>Fill the holes of a map…</source>
        <translation>Lücken einer Karte füllen…</translation>
    </message>
    <message>
        <source>Half-drawn Map</source>
        <translation>Halbfertige Karte</translation>
    </message>
    <message>
        <source>Maps (*.tmx *.tmj *.png *.txt)</source>
        <translation>Karten (*.tmx *.tmj *.png *.txt)</translation>
    </message>
    <message>
        <source>Stamp a picture…</source>
        <translation>Bild stempeln…</translation>
    </message>
    <message>
        <source>Add Rule</source>
        <translation>Regel hinzufügen</translation>
    </message>
    <message>
        <source>Fill Holes</source>
        <translation>Lücken füllen</translation>
    </message>
    <message>
        <source>Stamp a Picture</source>
        <translation>Bild stempeln</translation>
    </message>
    <message>
        <source>Pictures (*.png)</source>
        <translation>Bilder (*.png)</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>Stempel</translation>
    </message>
    <message>
        <source>Move Stamp</source>
        <translation>Stempel verschieben</translation>
    </message>
    <message>
        <source>Walkable tiles</source>
        <translation>Begehbare Kacheln</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Fill holes</source>
        <translation>Lücken füllen</translation>
    </message>
    <message>
        <source>Paths lead over the ticked tiles. If none is ticked, the tileset or the painted mask tells.</source>
        <translation>Pfade führen über die gewählten Kacheln. Ist keine gewählt, entscheidet der Kachelsatz oder die gemalte Maske.</translation>
    </message>
    <message>
        <source>Every map has this piece, with its top left cell at:</source>
        <translation>Jede Karte hat diesen Ausschnitt, mit der linken oberen Zelle bei:</translation>
    </message>
    <message>
        <source>What is drawn stays, and the holes are filled. Holes are the ticked tiles, or else the erased cells.</source>
        <translation>Gezeichnetes bleibt, Lücken werden gefüllt. Lücken sind die gewählten Kacheln, sonst die radierten Zellen.</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::SettingsPage</name>
    <message>
        <source>Output Width</source>
        <translation>Breite der Ausgabe</translation>
    </message>
    <message>
        <source>Output Height</source>
        <translation>Höhe der Ausgabe</translation>
    </message>
    <message>
        <source>The example wraps around</source>
        <translation>Beispiel ist umlaufend</translation>
    </message>
    <message>
        <source>The output wraps around</source>
        <translation>Ausgabe ist umlaufend</translation>
    </message>
    <message>
        <source>Overlapping patterns</source>
        <translation>Überlappende Muster</translation>
    </message>
    <message>
        <source>Adjacent tiles</source>
        <translation>Nachbarkacheln</translation>
    </message>
    <message>
        <source>%1 × %1 cells</source>
        <translation>%1 × %1 Zellen</translation>
    </message>
    <message>
        <source>Larger patterns keep closer to the example.</source>
        <translation>Größere Muster bleiben näher am Beispiel.</translation>
    </message>
    <message>
        <source>As drawn</source>
        <translation>Wie gezeichnet</translation>
    </message>
    <message>
        <source>Also mirrored</source>
        <translation>Auch gespiegelt</translation>
    </message>
    <message>
        <source>Also turned</source>
        <translation>Auch gedreht</translation>
    </message>
    <message>
        <source>Mirrored and turned</source>
        <translation>Gespiegelt, gedreht</translation>
    </message>
    <message>
        <source>How hard each map is steered toward the asked shares of its patterns.</source>
        <translation>Wie stark jede Karte auf die verlangten Anteile ihrer Muster hin gesteuert wird.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Symmetry</source>
        <translation>Symmetrie</translation>
    </message>
    <message>
        <source>Steering</source>
        <translation>Steuerung</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>A map is from 1 to %L1 cells across.</source>
        <translation>Eine Karte hat 1 bis %L1 Zellen je Seite.</translation>
    </message>
    <message>
        <source>Resize Output</source>
        <translation>Ausgabegröße ändern</translation>
    </message>
    <message>
        <source>Change Model</source>
        <translation>Modell ändern</translation>
    </message>
    <message>
        <source>Change Pattern Size</source>
        <translation>Mustergröße ändern</translation>
    </message>
    <message>
        <source>Change Symmetry</source>
        <translation>Symmetrie ändern</translation>
    </message>
    <message>
        <source>Change Wrapping</source>
        <translation>Umlauf ändern</translation>
    </message>
    <message>
        <source>Change Steering</source>
        <translation>Steuerung ändern</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::TileChooser</name>
    <message>
        <source>Tiles of the Rule</source>
        <translation>Kacheln der Regel</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Classes or properties</source>
        <translation>Klassen oder Eigenschaften</translation>
    </message>
    <message>
        <source>All but these</source>
        <translation>Alle außer diesen</translation>
    </message>
</context>
<context>
    <name>oddsmith::tiles::TileEditor</name>
    <message>
        <source>Sections</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>Show Palette</source>
        <translation>Palette zeigen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Show Settings</source>
        <translation>Optionen zeigen</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Show Rules</source>
        <translation>Regeln zeigen</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Show Patterns</source>
        <translation>Muster zeigen</translation>
    </message>
    <message>
        <source>Alt+%1</source>
        <translation>Alt+%1</translation>
    </message>
</context>
<context>
    <name>oddsmith::training::Comparison</name>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Reconstruction</source>
        <translation>Rekonstruktion</translation>
    </message>
    <message>
        <source>Show Codes</source>
        <translation>Codes zeigen</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Peak signal-to-noise ratio. Higher is closer to the original.</source>
        <translation>Spitzen-Signal-Rausch-Verhältnis. Je höher, desto näher am Original.</translation>
    </message>
    <message>
        <source>Drop a picture of a map here, or several.</source>
        <translation>Legen Sie hier ein oder mehrere Bilder einer Karte ab.</translation>
    </message>
    <message>
        <source>What the network makes of it appears here, and sharpens as it learns.</source>
        <translation>Was das Netz daraus macht, erscheint hier und wird beim Lernen schärfer.</translation>
    </message>
    <message>
        <source>Paint Walkable Cells</source>
        <translation>Begehbare Zellen malen</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Paint All Cells like One</source>
        <translation>Alle gleichartigen Zellen malen</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Remove the Walkable Mask</source>
        <translation>Begehbarkeitsmaske entfernen</translation>
    </message>
    <message>
        <source>Show the Grid</source>
        <translation>Raster zeigen</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>%1. Optional: it lets you require paths. The right button erases.</source>
        <translation>%1. Optional: Damit lassen sich Pfade fordern. Die rechte Taste radiert.</translation>
    </message>
    <message>
        <source>Remove Mask</source>
        <translation>Maske entfernen</translation>
    </message>
    <message>
        <source>Walkable</source>
        <translation>Begehbar</translation>
    </message>
    <message>
        <source>%L1 dB</source>
        <translation>%L1 dB</translation>
    </message>
    <message>
        <source>Paint Mask</source>
        <translation>Maske malen</translation>
    </message>
</context>
<context>
    <name>oddsmith::training::Session</name>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>Add Pictures</source>
        <translation>Bilder hinzufügen</translation>
    </message>
    <message>
        <source>Found a grid of %1 pixels. Check its lines, then press Train.</source>
        <translation>Raster mit %1 Pixeln gefunden. Prüfen Sie die Linien und klicken Sie auf „Trainieren“.</translation>
    </message>
    <message>
        <source>No grid stands out. Set the tile size and offset, then press Train.</source>
        <translation>Kein Raster erkennbar. Stellen Sie Kachelgröße und Versatz ein und klicken Sie auf „Trainieren“.</translation>
    </message>
    <message>
        <source>Change Tile Size</source>
        <translation>Kachelgröße ändern</translation>
    </message>
</context>
<context>
    <name>oddsmith::training::SetupPanel</name>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Tile Size</source>
        <translation>Kachelgröße</translation>
    </message>
    <message>
        <source>Offset Across</source>
        <translation>Versatz waagerecht</translation>
    </message>
    <message>
        <source>Offset Down</source>
        <translation>Versatz senkrecht</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>Codes</translation>
    </message>
    <message>
        <source>Change Codes</source>
        <translation>Codes ändern</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>8 to 12 are usual. Fewer give freer maps; more keep closer to the picture.</source>
        <translation>Üblich sind 8 bis 12. Weniger ergeben freiere Karten, mehr bleiben näher am Bild.</translation>
    </message>
    <message>
        <source>Where this picture’s first whole tile starts, in pixels.</source>
        <translation>Wo die erste ganze Kachel dieses Bilds beginnt, in Pixeln.</translation>
    </message>
    <message>
        <source>Tile size</source>
        <translation>Kachelgröße</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>Add Pictures…</source>
        <translation>Bilder hinzufügen…</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>Bild entfernen</translation>
    </message>
    <message>
        <source>Add Pictures</source>
        <translation>Bilder hinzufügen</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.gif)</source>
        <translation>Bilder (*.png *.jpg *.jpeg *.bmp *.gif)</translation>
    </message>
    <message>
        <source>Type a number from %L1 to %L2.</source>
        <translation>Geben Sie eine Zahl von %L1 bis %L2 ein.</translation>
    </message>
    <message>
        <source>Change Offset</source>
        <translation>Versatz ändern</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
</context>
<context>
    <name>oddsmith::training::TrainingWindow</name>
    <message>
        <source>Train</source>
        <translation>Trainieren</translation>
    </message>
    <message>
        <source>Start Over</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Learn Tiles from a Picture</source>
        <translation>Kacheln aus Bild lernen</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Enter</translation>
    </message>
    <message>
        <source>Makes the model a generator of tile maps (Ctrl+S)</source>
        <translation>Macht das Modell zu einem Generator für Kachelkarten (Strg+S)</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Loss, by step</source>
        <translation>Verlust je Schritt</translation>
    </message>
    <message>
        <source>Codes in context</source>
        <translation>Codes im Kontext</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation>Ctrl+Return</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>Step %L1. The codes are settled, and their drawing sharpens.</source>
        <translation>Schritt %L1. Die Codes stehen fest, ihre Darstellung wird schärfer.</translation>
    </message>
    <message>
        <source>Step %L1. Finding the codes.</source>
        <translation>Schritt %L1. Die Codes werden gesucht.</translation>
    </message>
    <message>
        <source>The setup has changed, so Train starts over.</source>
        <translation>Die Einstellungen wurden geändert, daher beginnt das Training von vorn.</translation>
    </message>
    <message>
        <source>Add a screenshot or a drawing of a map, and press Train.</source>
        <translation>Fügen Sie einen Screenshot oder eine Zeichnung einer Karte hinzu und klicken Sie auf „Trainieren“.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Train More</source>
        <translation>Weitertrainieren</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Done, after %L1 steps. Save it to grow new maps.</source>
        <translation>Fertig nach %L1 Schritten. Speichern Sie, um neue Karten zu erzeugen.</translation>
    </message>
    <message>
        <source>Stopped at step %L1. Resume, or save it and resume later.</source>
        <translation>Bei Schritt %L1 gestoppt. Setzen Sie fort oder speichern Sie, um später fortzusetzen.</translation>
    </message>
    <message>
        <source>Update the Generator</source>
        <translation>Generator aktualisieren</translation>
    </message>
    <message>
        <source>Save and Open…</source>
        <translation>Speichern und öffnen…</translation>
    </message>
    <message>
        <source>Starting.</source>
        <translation>Startet.</translation>
    </message>
    <message>
        <source>Save the Generator</source>
        <translation>Generator speichern</translation>
    </message>
    <message>
        <source>Tile Map (*.tiles.json)</source>
        <translation>Kachelkarte (*.tiles.json)</translation>
    </message>
    <message>
        <source>Its name must end in %1.</source>
        <translation>Der Name muss auf %1 enden.</translation>
    </message>
    <message>
        <source>This training is not saved. Discard it?</source>
        <translation>Dieses Training ist nicht gespeichert. Verwerfen?</translation>
    </message>
    <message>
        <source>&amp;Training</source>
        <translation>&amp;Training</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
</context>
</TS>
