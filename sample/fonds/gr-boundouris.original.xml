<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GR" mainagencycode="GR ELIA-MIET">SAMPLE-GR-BOUNDOURIS</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Αρχείο οικογένειας Μπουντούρη</titleproper>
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
      <unitid>256</unitid>
      <unittitle>Αρχείο οικογένειας Μπουντούρη</unittitle>
      <unitdate normal="1756/1940">1756-1940, κυρίως 1812-1910</unitdate>
      <physdesc>
        <extent>46 κουτιά, 76 κατάστιχα (5,85 μ.), 55 φωτογραφίες</extent>
      </physdesc>
      <origination>
        <famname authfilenumber="SAMPLE-GR-BOUNDOURIS">Μπουντούρη, οικογένεια</famname>
      </origination>
      <repository>
        <corpname>Ελληνικό Λογοτεχνικό και Ιστορικό Αρχείο</corpname>
      </repository>
    </did>
    <acqinfo>
      <p>Αποκτήθηκε το 1985, εν μέρει με αγορά και εν μέρει με δωρεά.</p>
    </acqinfo>
    <scopecontent>
      <p>Χαρτιά μελών της οικογένειας, μεταξύ άλλων για το εμπόριο, τη ναυτιλία και τα κτήματα στην Εύβοια.</p>
    </scopecontent>
    <arrangement>
      <p>Πέντε υπο-αρχεία, κατά παραγωγό.</p>
    </arrangement>
    <accessrestrict>
      <p>Χωρίς περιορισμούς.</p>
    </accessrestrict>
    <controlaccess>
      <subject>Εμπόριο</subject>
      <subject>Ναυτιλία</subject>
      <geogname>Εύβοια</geogname>
    </controlaccess>
    <dsc>
      <c level="subfonds" id="c-1">
        <did>
          <unitid>256 A</unitid>
          <unittitle>Αρχείο Βασιλείου Νικ. Μπουντούρη</unittitle>
          <unitdate normal="1756/1868">1756-1868</unitdate>
          <physdesc>
            <extent>2 κουτιά (0,25 μ.)</extent>
          </physdesc>
          <origination>
            <persname authfilenumber="SAMPLE-GR-BOUNDOURIS-V">Μπουντούρης, Βασίλειος Νικ.</persname>
          </origination>
        </did>
        <c level="file" id="c-1-1">
          <did>
            <unitid>256 A/1</unitid>
            <unittitle>Εμπορικά - Ναυτιλιακά</unittitle>
            <unitdate normal="1812/1840">1812-1840</unitdate>
            <physdesc>
              <extent>266 τεκμήρια</extent>
            </physdesc>
          </did>
          <c level="otherlevel" otherlevel="subfile" id="c-1-1-1">
            <did>
              <unitid>256 A/1.4</unitid>
              <unittitle>Εμπορικά και ναυτιλιακά Σταμάτη και Βασιλείου Μπουντούρη</unittitle>
              <unitdate normal="1815/1836">1815-1836</unitdate>
              <physdesc>
                <extent>31 έγγραφα</extent>
              </physdesc>
            </did>
          </c>
        </c>
        <c level="file" id="c-1-2">
          <did>
            <unitid>2</unitid>
            <unittitle>Κτηματικά – Ιδιοκτησιακά Ευβοίας</unittitle>
            <unitdate normal="1826/1868">1826-1868</unitdate>
          </did>
        </c>
        <c level="file" id="c-1-3">
          <did>
            <unitid>3</unitid>
            <unittitle>Προσωπικά</unittitle>
            <unitdate normal="1756/1857">1756-1857</unitdate>
          </did>
        </c>
      </c>
      <c level="subfonds" id="c-2">
        <did>
          <unittitle>Αρχείο Νικολάου Βασ. Μπουντούρη</unittitle>
          <origination>
            <persname>Μπουντούρης, Νικόλαος Βασ. (1805-1868)</persname>
          </origination>
        </did>
      </c>
      <c level="subfonds" id="c-3">
        <did>
          <unittitle>Αρχείο Βασιλείου Νικ. Βουδούρη</unittitle>
          <origination>
            <persname>Βουδούρης, Βασίλειος Νικ. (1840-1910)</persname>
          </origination>
        </did>
      </c>
      <c level="subfonds" id="c-4">
        <did>
          <unittitle>Αρχείο Σκεύως Θεοδ. Βώκου</unittitle>
          <origination>
            <persname>Βώκου, Σκεύω Θεοδ.</persname>
          </origination>
        </did>
      </c>
      <c level="subfonds" id="c-5">
        <did>
          <unittitle>Αρχείο Ιωσηφίνας και Δημητρίου Νικ. Βουδούρη</unittitle>
          <origination>
            <persname>Βουδούρη, Ιωσηφίνα</persname>
          </origination>
          <origination>
            <persname>Βουδούρης, Δημήτριος Νικ. (1842-1911)</persname>
          </origination>
        </did>
      </c>
    </dsc>
  </archdesc>
</ead>
