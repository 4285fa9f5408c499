<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GR" mainagencycode="GRGSA-CSA">SAMPLE-GR-FINANCE</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Αρχείο Γραμματείας/Υπουργείου επί των Οικονομικών (περίοδος Όθωνος)</titleproper>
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
  <archdesc level="fonds">
    <did>
      <unitid>MOF001</unitid>
      <unittitle>Αρχείο Γραμματείας/Υπουργείου επί των Οικονομικών (περίοδος Όθωνος)</unittitle>
      <unitdate normal="1833/1862">1833-1862</unitdate>
      <physdesc>
        <extent>398 φάκελοι, 338 τόμοι (25 μ.)</extent>
      </physdesc>
      <origination>
        <corpname authfilenumber="SAMPLE-GR-PALACE">Ανάκτορα</corpname>
      </origination>
      <origination>
        <corpname authfilenumber="SAMPLE-GR-SOF">Γραμματεία επί των Οικονομικών</corpname>
      </origination>
      <origination>
        <corpname authfilenumber="GRGSA-CSA_MOF001.02_02">Ελλάς. Υπουργείο των Οικονομικών (1844-1862)</corpname>
      </origination>
      <repository>
        <corpname>Γενικά Αρχεία του Κράτους</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">Γερμανικά</language>
        <language langcode="fre">Γαλλικά</language>
        <language langcode="gre">Ελληνικά</language>
        <language langcode="eng">Αγγλικά</language>
        <language langcode="ita">Ιταλικά</language>
        <language langcode="ota">Οθωμανικά τουρκικά</language>
      </langmaterial>
    </did>
    <acqinfo>
      <p>Η πρώτη εισαγωγή έγινε στις 17 Νοεμβρίου 1917.</p>
    </acqinfo>
    <scopecontent>
      <p>Η οικονομική διοίκηση της Ελλάδας επί Όθωνα, σε δεκατέσσερα θέματα: οργάνωση και προσωπικό, οικονομικοί επίτροποι και έφοροι, δάση, ορυκτά, αλυκές, αλιεία και ιχθυοτροφεία, Βασιλικό Νομισματοκοπείο και Σφραγιστήριο, τελωνεία, προϋπολογισμοί, δημόσια ταμεία, συντάξεις, νεοφώτιστοι, δωρεές και διαφορές με το Δημόσιο.</p>
    </scopecontent>
    <arrangement>
      <p>Το αρχείο χωρίζεται την άνοιξη του 1844, όταν το Υπουργείο διαδέχεται τη Γραμματεία. Κάθε μέρος έχει ένα υπο-αρχείο των Ανακτόρων και ένα της κεντρικής υπηρεσίας, το δεύτερο με μία σειρά ανά τμήμα.</p>
    </arrangement>
    <accessrestrict>
      <p>Χωρίς περιορισμούς.</p>
    </accessrestrict>
    <odd>
      <p>Ο κωδικός MOF001 και οι σειρές ανά τμήμα προέρχονται από μεταπτυχιακή εργασία, όχι από τον φορέα.</p>
    </odd>
    <controlaccess>
      <subject>Δημόσια οικονομικά</subject>
      <subject>Φορολογία</subject>
      <subject>Τελωνεία</subject>
      <subject>Δάση</subject>
      <subject>Μοναρχία</subject>
      <geogname>Ελλάδα</geogname>
    </controlaccess>
    <dsc>
      <c level="subfonds" id="c-1">
        <did>
          <unittitle>Υπο-αρχείο Γραμματείας επί των Οικονομικών</unittitle>
          <unitdate normal="1833/1844-03">1833 - Μάρτιος 1844</unitdate>
          <origination>
            <corpname authfilenumber="SAMPLE-GR-SOF">Γραμματεία επί των Οικονομικών</corpname>
          </origination>
        </did>
        <c level="subfonds" id="c-1-1">
          <did>
            <unittitle>Υπο-αρχείο Ανακτόρων</unittitle>
            <unitdate normal="1833/1844">1833-1844</unitdate>
            <physdesc>
              <extent>231 φάκελοι</extent>
            </physdesc>
            <origination>
              <corpname authfilenumber="SAMPLE-GR-PALACE">Ανάκτορα</corpname>
            </origination>
          </did>
          <c level="series" id="c-1-1-1">
            <did>
              <unittitle>Δάση</unittitle>
              <unitdate normal="1833/1844">1833-1844</unitdate>
              <physdesc>
                <extent>33 φάκελοι</extent>
              </physdesc>
            </did>
            <controlaccess>
              <subject>Δάση</subject>
            </controlaccess>
            <c level="file" id="c-1-1-1-1">
              <did>
                <unittitle>Forst Organization. T. I, Οργάνωση της Δασονομικής Υπηρεσίας. Τ. Α΄</unittitle>
                <unitdate normal="1834-06-20/1837-12-16">1834 (8/20 Ιουν.) - 1837 (4/16 Δεκ.)</unitdate>
                <physdesc>
                  <extent>1 φάκελος (5 εκ.)</extent>
                </physdesc>
              </did>
            </c>
          </c>
        </c>
        <c level="subfonds" id="c-1-2">
          <did>
            <unittitle>Υπο-αρχείο Γραμματείας-κεντρική υπηρεσία</unittitle>
            <origination>
              <corpname authfilenumber="SAMPLE-GR-SOF">Γραμματεία επί των Οικονομικών</corpname>
            </origination>
          </did>
          <c level="series" id="c-1-2-1">
            <did>
              <unittitle>Τμήμα ακινήτων κτημάτων του Δημοσίου και των αμέσων φόρων</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-SOF-1">Γραμματεία επί των Οικονομικών. Τμήμα ακινήτων κτημάτων του Δημοσίου και των αμέσων φόρων</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Έγγραφα του τμήματος που ήταν αρμόδιο για τα ακίνητα του Δημοσίου και τους άμεσους φόρους.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-1-2-2">
            <did>
              <unittitle>Τμήμα των εμμέσων φόρων</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-SOF-2">Γραμματεία επί των Οικονομικών. Τμήμα των εμμέσων φόρων</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Έγγραφα του τμήματος που ήταν αρμόδιο για τους έμμεσους φόρους.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-1-2-3">
            <did>
              <unittitle>Τμήμα του λογιστικού και του δημοσίου ταμείου</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-SOF-3">Γραμματεία επί των Οικονομικών. Τμήμα του λογιστικού και του δημοσίου ταμείου</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Έγγραφα του τμήματος που ήταν αρμόδιο για τους λογαριασμούς και το δημόσιο ταμείο.</p>
            </scopecontent>
          </c>
        </c>
      </c>
      <c level="subfonds" id="c-2">
        <did>
          <unittitle>Υπο-αρχείο Υπουργείου Οικονομικών</unittitle>
          <unitdate normal="1844-04/1862">Απρίλιος 1844 - 1862</unitdate>
          <origination>
            <corpname authfilenumber="GRGSA-CSA_MOF001.02_02">Ελλάς. Υπουργείο των Οικονομικών (1844-1862)</corpname>
          </origination>
        </did>
        <c level="subfonds" id="c-2-1">
          <did>
            <unittitle>Υπο-αρχείο Ανακτόρων</unittitle>
            <origination>
              <corpname authfilenumber="SAMPLE-GR-PALACE">Ανάκτορα</corpname>
            </origination>
          </did>
        </c>
        <c level="subfonds" id="c-2-2">
          <did>
            <unittitle>Υπο-αρχείο Υπουργείου-κεντρική υπηρεσία</unittitle>
            <origination>
              <corpname authfilenumber="GRGSA-CSA_MOF001.02_02">Ελλάς. Υπουργείο των Οικονομικών (1844-1862)</corpname>
            </origination>
          </did>
          <c level="series" id="c-2-2-1">
            <did>
              <unittitle>Τμήμα Α΄. Εθνικά και εκκλησιαστικά κτήματα</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-MOF-1">Ελλάς. Υπουργείο των Οικονομικών. Τμήμα Α΄. Εθνικά και εκκλησιαστικά κτήματα</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Έγγραφα του τμήματος που ήταν αρμόδιο για τα εθνικά και τα εκκλησιαστικά κτήματα.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-2-2-2">
            <did>
              <unittitle>Τμήμα Β΄. Νομήματα και άλλα δικαιώματα</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-MOF-2">Ελλάς. Υπουργείο των Οικονομικών. Τμήμα Β΄. Νομήματα και άλλα δικαιώματα</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Έγγραφα του τμήματος που ήταν αρμόδιο για τα «νομήματα και άλλα δικαιώματα».</p>
            </scopecontent>
          </c>
          <c level="series" id="c-2-2-3">
            <did>
              <unittitle>Τμήμα Γ΄. Άμεσοι φόροι</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-MOF-3">Ελλάς. Υπουργείο των Οικονομικών. Τμήμα Γ΄. Άμεσοι φόροι</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Έγγραφα του τμήματος που ήταν αρμόδιο για τους άμεσους φόρους.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-2-2-4">
            <did>
              <unittitle>Τμήμα Δ΄. Έμμεσοι φόροι</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-MOF-4">Ελλάς. Υπουργείο των Οικονομικών. Τμήμα Δ΄. Έμμεσοι φόροι</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Έγγραφα του τμήματος που ήταν αρμόδιο για τους έμμεσους φόρους.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-2-2-5">
            <did>
              <unittitle>Τμήμα Ε΄. Λογιστικό</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-MOF-5">Ελλάς. Υπουργείο των Οικονομικών. Τμήμα Ε΄. Λογιστικό</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Έγγραφα του τμήματος που ήταν αρμόδιο για τους λογαριασμούς.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-2-2-6">
            <did>
              <unittitle>Τμήμα ΣΤ΄. Δικαστικό</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-MOF-6">Ελλάς. Υπουργείο των Οικονομικών. Τμήμα ΣΤ΄. Δικαστικό</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Έγγραφα του τμήματος που ήταν αρμόδιο για τις δικαστικές υποθέσεις.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-2-2-7">
            <did>
              <unittitle>Τμήμα Ζ΄. Γενικό Λογιστήριο</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-MOF-7">Ελλάς. Υπουργείο των Οικονομικών. Τμήμα Ζ΄. Γενικό Λογιστήριο</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Έγγραφα του τμήματος που ήταν αρμόδιο για τη γενική λογιστική υπηρεσία.</p>
            </scopecontent>
          </c>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
