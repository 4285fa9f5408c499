<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="BR" mainagencycode="BR AN">SAMPLE-BR-ARQUIVO-NACIONAL</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Arquivo Nacional</titleproper>
      </titlestmt>
      <publicationstmt>
        <publisher>Metroon sample</publisher>
      </publicationstmt>
    </filedesc>
    <profiledesc>
      <langusage>
        <language langcode="por">Português</language>
      </langusage>
    </profiledesc>
  </eadheader>
  <archdesc level="fonds">
    <did>
      <unitid>AN</unitid>
      <unittitle>Arquivo Nacional</unittitle>
      <unitdate>1838-</unitdate>
      <origination>
        <corpname authfilenumber="BR-AN-E-1r">Arquivo Nacional (Brasil)</corpname>
      </origination>
      <repository>
        <corpname>Arquivo Nacional (Brasil)</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Documentos que o próprio Arquivo Nacional produziu desde a sua fundação.</p>
    </scopecontent>
    <odd type="classification">
      <p>Fundo da própria instituição</p>
    </odd>
    <odd type="relationshipDates">
      <p>1838-2008</p>
    </odd>
    <controlaccess>
      <subject>Arquivos</subject>
      <geogname>Brasil</geogname>
    </controlaccess>
  </archdesc>
</ead>
