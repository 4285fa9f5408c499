<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GR" mainagencycode="GR HA-NBG">SAMPLE-GR-NBG-TECHNICAL-SERVICES</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Τεχνικές Υπηρεσίες</titleproper>
      </titlestmt>
      <publicationstmt>
        <publisher>Metroon sample</publisher>
      </publicationstmt>
    </filedesc>
    <profiledesc>
      <langusage>
        <language langcode="gre">Ελληνικά</language>
      </langusage>
    </profiledesc>
  </eadheader>
  <archdesc level="series">
    <did>
      <unitid>A1/Σ37</unitid>
      <unittitle>Τεχνικές Υπηρεσίες</unittitle>
      <unitdate>1905-</unitdate>
      <origination>
        <corpname authfilenumber="SAMPLE-GR-NBG-TECH">Τεχνικές Υπηρεσίες της Εθνικής Τράπεζας της Ελλάδος</corpname>
      </origination>
      <repository>
        <corpname>Ιστορικό Αρχείο Εθνικής Τράπεζας της Ελλάδος</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Έγγραφα των τεχνικών υπηρεσιών της τράπεζας, με μελέτες για την υδροηλεκτρική ενέργεια.</p>
    </scopecontent>
    <accessrestrict>
      <p>Το υλικό έως το 1953 είναι προσιτό, εκτός από ορισμένα σχέδια.</p>
    </accessrestrict>
    <controlaccess>
      <subject>Υδροηλεκτρική ενέργεια</subject>
      <subject>Τράπεζες</subject>
    </controlaccess>
    <dsc>
      <c level="subseries" id="c-1">
        <did>
          <unitid>A1/Σ37/Y1</unitid>
          <unittitle>Λευκός άνθρακας</unittitle>
          <unitdate normal="1919/1950">1919-1950</unitdate>
          <origination>
            <corpname>Ελληνικόν Συνδικάτον Υδροηλεκτρικών Μελετών και Εγκαταστάσεων Δυτικής Μακεδονίας &amp; Στερεάς Ελλάδος</corpname>
          </origination>
          <origination>
            <corpname>Επιτροπή Μελέτης των Πηγών Ενεργείας της Ελλάδος</corpname>
          </origination>
          <origination>
            <corpname>Εθνική Τράπεζα της Ελλάδος. Μηχανολογική Υπηρεσία</corpname>
          </origination>
        </did>
        <c level="file" id="c-1-1">
          <did>
            <unitid>A1/Σ37/Y1/Φ16</unitid>
            <unittitle>Υδραυλικές δυνάμεις Αχαΐας – Κράθις</unittitle>
            <unitdate normal="1923">1923</unitdate>
            <physdesc>
              <extent>14 έγγραφα, 24 σελίδες</extent>
            </physdesc>
          </did>
          <controlaccess>
            <geogname>Αχαΐα</geogname>
          </controlaccess>
        </c>
        <c level="item" id="c-1-2">
          <did>
            <unitid>A1/Σ37/Y1/B10</unitid>
            <unittitle>Γενική Έκθεση περί αποκαταστάσεως της ορεινής λεκάνης του χειμάρου Βουραϊκού</unittitle>
            <unitdate normal="1939">1939</unitdate>
            <physdesc>
              <extent>35 σελίδες</extent>
            </physdesc>
            <origination>
              <persname>Γεωργόπουλος, Γεώργιος</persname>
            </origination>
          </did>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
