<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="GR" mainagencycode="GRGSA-CSA">SAMPLE-GR-FINANCE#ENG</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Records of the Secretariat/Ministry of Finance (reign of Otto)</titleproper>
      </titlestmt>
      <publicationstmt>
        <publisher>Metroon sample</publisher>
      </publicationstmt>
    </filedesc>
    <profiledesc>
      <langusage>
        <language langcode="eng">English</language>
      </langusage>
    </profiledesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>MOF001</unitid>
      <unittitle>Records of the Secretariat/Ministry of Finance (reign of Otto)</unittitle>
      <unitdate normal="1833/1862">1833-1862</unitdate>
      <physdesc>
        <extent>398 files, 338 volumes (25 m)</extent>
      </physdesc>
      <origination>
        <corpname authfilenumber="SAMPLE-GR-PALACE">The Palace (Greece)</corpname>
      </origination>
      <origination>
        <corpname authfilenumber="SAMPLE-GR-SOF">Secretariat of Finance (Greece)</corpname>
      </origination>
      <origination>
        <corpname authfilenumber="GRGSA-CSA_MOF001.02_02">Greece. Ministry of Finance (1844-1862)</corpname>
      </origination>
      <repository>
        <corpname>Γενικά Αρχεία του Κράτους</corpname>
      </repository>
      <langmaterial>
        <language langcode="ger">German</language>
        <language langcode="fre">French</language>
        <language langcode="gre">Greek</language>
        <language langcode="eng">English</language>
        <language langcode="ita">Italian</language>
        <language langcode="ota">Ottoman Turkish</language>
      </langmaterial>
    </did>
    <acqinfo>
      <p>The first accession was on 17 November 1917.</p>
    </acqinfo>
    <scopecontent>
      <p>The financial administration of Greece under Otto, on fourteen subjects: organisation and staff, finance commissioners and inspectors, forests, minerals, salt pans, fishing and fish farms, the Royal Mint and Stamp Office, customs, budgets, public treasuries, pensions, converts, donations and disputes with the state.</p>
    </scopecontent>
    <arrangement>
      <p>The fonds divides in spring 1844, when the Ministry succeeds the Secretariat. Each part has one sub-fonds for the Palace and one for the central service, the latter with a series for each department.</p>
    </arrangement>
    <accessrestrict>
      <p>No restrictions.</p>
    </accessrestrict>
    <odd>
      <p>The code MOF001 and the series by department come from a master’s thesis, not from the holder.</p>
    </odd>
    <controlaccess>
      <subject>Public finance</subject>
      <subject>Taxation</subject>
      <subject>Customs</subject>
      <subject>Forests</subject>
      <subject>Monarchy</subject>
      <geogname>Greece</geogname>
    </controlaccess>
    <dsc>
      <c level="subfonds" id="c-1">
        <did>
          <unittitle>Records of the Secretariat of Finance</unittitle>
          <unitdate normal="1833/1844-03">1833 - March 1844</unitdate>
          <origination>
            <corpname authfilenumber="SAMPLE-GR-SOF">Secretariat of Finance (Greece)</corpname>
          </origination>
        </did>
        <c level="subfonds" id="c-1-1">
          <did>
            <unittitle>Palace records</unittitle>
            <unitdate normal="1833/1844">1833-1844</unitdate>
            <physdesc>
              <extent>231 files</extent>
            </physdesc>
            <origination>
              <corpname authfilenumber="SAMPLE-GR-PALACE">The Palace (Greece)</corpname>
            </origination>
          </did>
          <c level="series" id="c-1-1-1">
            <did>
              <unittitle>Forests</unittitle>
              <unitdate normal="1833/1844">1833-1844</unitdate>
              <physdesc>
                <extent>33 files</extent>
              </physdesc>
            </did>
            <controlaccess>
              <subject>Forests</subject>
            </controlaccess>
            <c level="file" id="c-1-1-1-1">
              <did>
                <unittitle>Organisation of the Forestry Service, vol. I</unittitle>
                <unitdate normal="1834-06-20/1837-12-16">8/20 June 1834 - 4/16 December 1837</unitdate>
                <physdesc>
                  <extent>1 file (5 cm)</extent>
                </physdesc>
              </did>
            </c>
          </c>
        </c>
        <c level="subfonds" id="c-1-2">
          <did>
            <unittitle>Records of the central service of the Secretariat</unittitle>
            <origination>
              <corpname authfilenumber="SAMPLE-GR-SOF">Secretariat of Finance (Greece)</corpname>
            </origination>
          </did>
          <c level="series" id="c-1-2-1">
            <did>
              <unittitle>Department of State Property and Direct Taxes</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-SOF-1">Secretariat of Finance. Department of State Property and Direct Taxes</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Records of the department responsible for state property and direct taxes.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-1-2-2">
            <did>
              <unittitle>Department of Indirect Taxes</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-SOF-2">Secretariat of Finance. Department of Indirect Taxes</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Records of the department responsible for indirect taxes.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-1-2-3">
            <did>
              <unittitle>Department of Accounts and the Treasury</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-SOF-3">Secretariat of Finance. Department of Accounts and the Treasury</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Records of the department responsible for the accounts and the treasury.</p>
            </scopecontent>
          </c>
        </c>
      </c>
      <c level="subfonds" id="c-2">
        <did>
          <unittitle>Records of the Ministry of Finance</unittitle>
          <unitdate normal="1844-04/1862">April 1844 - 1862</unitdate>
          <origination>
            <corpname authfilenumber="GRGSA-CSA_MOF001.02_02">Greece. Ministry of Finance (1844-1862)</corpname>
          </origination>
        </did>
        <c level="subfonds" id="c-2-1">
          <did>
            <unittitle>Palace records</unittitle>
            <origination>
              <corpname authfilenumber="SAMPLE-GR-PALACE">The Palace (Greece)</corpname>
            </origination>
          </did>
        </c>
        <c level="subfonds" id="c-2-2">
          <did>
            <unittitle>Records of the central service of the Ministry</unittitle>
            <origination>
              <corpname authfilenumber="GRGSA-CSA_MOF001.02_02">Greece. Ministry of Finance (1844-1862)</corpname>
            </origination>
          </did>
          <c level="series" id="c-2-2-1">
            <did>
              <unittitle>Department I. National and Church Estates</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-MOF-1">Greece. Ministry of Finance. Department I. National and Church Estates</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Records of the department responsible for national and church estates.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-2-2-2">
            <did>
              <unittitle>Department II. Νομήματα και άλλα δικαιώματα</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-MOF-2">Greece. Ministry of Finance. Department II. Νομήματα και άλλα δικαιώματα</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Records of the department responsible for “νομήματα και άλλα δικαιώματα”, a phrase of uncertain meaning.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-2-2-3">
            <did>
              <unittitle>Department III. Direct Taxes</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-MOF-3">Greece. Ministry of Finance. Department III. Direct Taxes</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Records of the department responsible for direct taxes.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-2-2-4">
            <did>
              <unittitle>Department IV. Indirect Taxes</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-MOF-4">Greece. Ministry of Finance. Department IV. Indirect Taxes</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Records of the department responsible for indirect taxes.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-2-2-5">
            <did>
              <unittitle>Department V. Accounts</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-MOF-5">Greece. Ministry of Finance. Department V. Accounts</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Records of the department responsible for the accounts.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-2-2-6">
            <did>
              <unittitle>Department VI. Legal Affairs</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-MOF-6">Greece. Ministry of Finance. Department VI. Legal Affairs</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Records of the department responsible for legal affairs.</p>
            </scopecontent>
          </c>
          <c level="series" id="c-2-2-7">
            <did>
              <unittitle>Department VII. General Accounting Office</unittitle>
              <origination>
                <corpname authfilenumber="SAMPLE-GR-MOF-7">Greece. Ministry of Finance. Department VII. General Accounting Office</corpname>
              </origination>
            </did>
            <scopecontent>
              <p>Records of the department responsible for general accounting.</p>
            </scopecontent>
          </c>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
