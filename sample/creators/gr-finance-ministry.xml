<?xml version="1.0" encoding="UTF-8"?>
<eac-cpf xmlns="urn:isbn:1-931666-33-4">
  <control>
    <recordId>GRGSA-CSA_MOF001.02_02</recordId>
    <maintenanceStatus>new</maintenanceStatus>
    <maintenanceAgency>
      <agencyName>Metroon sample</agencyName>
    </maintenanceAgency>
    <languageDeclaration>
      <language languageCode="gre">Greek</language>
      <script scriptCode="Grek">Greek</script>
    </languageDeclaration>
    <maintenanceHistory>
      <maintenanceEvent>
        <eventType>created</eventType>
        <eventDateTime standardDateTime="2026-12-21">2026-12-21</eventDateTime>
        <agentType>machine</agentType>
        <agent>Language model</agent>
      </maintenanceEvent>
    </maintenanceHistory>
    <sources>
      <source>
        <sourceEntry>Greek master's thesis on encoding the Ministry of Finance archive in EAD and EAC</sourceEntry>
      </source>
      <source>
        <sourceEntry>ISAD(G), 2nd edition (International Council on Archives, 2000), examples</sourceEntry>
      </source>
    </sources>
  </control>
  <cpfDescription>
    <identity>
      <entityType>corporateBody</entityType>
      <nameEntryParallel>
        <nameEntry xml:lang="gre">
          <part>Ελλάς. Υπουργείο των Οικονομικών (1844-1862)</part>
        </nameEntry>
        <nameEntry xml:lang="eng">
          <part>Greece. Ministry of Finance (1844-1862)</part>
        </nameEntry>
      </nameEntryParallel>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="1844">1844</fromDate>
          <toDate standardDate="1862">1862</toDate>
        </dateRange>
      </existDates>
      <place>
        <placeEntry xml:lang="gre">Ελλάδα</placeEntry>
      </place>
      <legalStatus>
        <term xml:lang="gre">Νομικό πρόσωπο δημοσίου δικαίου</term>
      </legalStatus>
      <function>
        <term xml:lang="gre">Δημόσια οικονομικά</term>
      </function>
      <mandate>
        <descriptiveNote>
          <p xml:lang="gre">Σύνταγμα του 1844, από το οποίο προέρχεται η ονομασία.</p>
          <p xml:lang="eng">Constitution of 1844, from which the name comes.</p>
        </descriptiveNote>
      </mandate>
      <mandate>
        <descriptiveNote>
          <p xml:lang="gre">Νόμος του Ιουνίου 1846, που επιβεβαίωσε την ονομασία.</p>
          <p xml:lang="eng">Law of June 1846, which confirmed the name.</p>
        </descriptiveNote>
      </mandate>
      <mandate>
        <descriptiveNote>
          <p xml:lang="gre">Διάταγμα του 1851 για τα τμήματα (χρονολογείται στις 10 Φεβρουαρίου, στις 21 ή στις 23 Μαρτίου).</p>
          <p xml:lang="eng">Decree of 1851 on the departments (dated 10 February, 21 March or 23 March).</p>
        </descriptiveNote>
      </mandate>
      <generalContext>
        <p xml:lang="gre">Η ελληνική μοναρχία στα χρόνια του Όθωνα (1832-1862).</p>
        <p xml:lang="eng">The Greek monarchy under King Otto (1832-1862).</p>
      </generalContext>
      <biogHist>
        <p xml:lang="gre">Διαδέχθηκε τη Γραμματεία επί των Οικονομικών το 1844. Διάταγμα του 1851 το οργανώνει σε επτά τμήματα. Το 1862 είναι το έτος όπου σταματά το αρχείο του· κατάργηση δεν αναφέρεται.</p>
        <p xml:lang="eng">It followed the Secretariat of Finance in 1844. A decree of 1851 organises it in seven departments. The year 1862 is where its records stop; no abolition is reported.</p>
      </biogHist>
    </description>
  </cpfDescription>
</eac-cpf>
