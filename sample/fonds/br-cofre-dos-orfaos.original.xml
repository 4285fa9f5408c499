<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9">
  <eadheader>
    <eadid countrycode="BR" mainagencycode="BR AN">SAMPLE-BR-COFRE-DOS-ORFAOS</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Comissão Especial de Exame do Cofre dos Órfãos</titleproper>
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
      <unitid>1H</unitid>
      <unittitle>Comissão Especial de Exame do Cofre dos Órfãos</unittitle>
      <unitdate normal="1889/1932">1889 a 1932</unitdate>
      <physdesc>
        <extent>0,97 m; 1 fotografia</extent>
      </physdesc>
      <origination>
        <corpname authfilenumber="SAMPLE-BR-COFRE">Brasil. Comissão Especial de Exame do Cofre dos Órfãos</corpname>
      </origination>
      <repository>
        <corpname>Arquivo Nacional (Brasil)</corpname>
      </repository>
    </did>
    <scopecontent>
      <p>Reúne o exame das contas do Cofre, os papéis administrativos da comissão e um conjunto de documentos particulares.</p>
    </scopecontent>
    <controlaccess>
      <subject>Órfãos</subject>
      <subject>Finanças públicas</subject>
      <geogname>Brasil</geogname>
    </controlaccess>
    <dsc>
      <c level="series" id="c-1">
        <did>
          <unittitle>Cândido Venâncio Pereira Peixoto: documentos particulares</unittitle>
        </did>
      </c>
      <c level="series" id="c-2">
        <did>
          <unittitle>Administração</unittitle>
        </did>
      </c>
      <c level="series" id="c-3">
        <did>
          <unitid>1H 3</unitid>
          <unittitle>Exame Contábil</unittitle>
          <unitdate normal="1905/1927">1905 a 1927</unitdate>
          <physdesc>
            <extent>0,52 m</extent>
          </physdesc>
        </did>
        <c level="item" id="c-3-1">
          <did>
            <unitid>1H 3 91</unitid>
            <unittitle>Tesouro Nacional. Cofre dos Órfãos da Capital Federal. Livro 7º da nova escrituração dos empréstimos 10/2/1893 - 21/7/1910</unittitle>
            <unitdate normal="1925">1925</unitdate>
            <physdesc>
              <extent>198 folhas</extent>
            </physdesc>
          </did>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
