* Attribute values and other constants for BMS.
*
* Field attributes: unprotected
DFHBMUNP EQU   X'40'          normal
DFHBMFSE EQU   X'C1'          modified
DFHBMBRY EQU   X'C8'          bright
DFHUNIMD EQU   X'C9'          bright, modified
DFHBMDAR EQU   X'4C'          dark
DFHUNNOD EQU   X'4D'          dark, modified
*
* Unprotected and numeric
DFHBMUNN EQU   X'50'          normal
DFHUNNUM EQU   X'D1'          modified
DFHUNNUB EQU   X'D8'          bright
DFHUNINT EQU   X'D9'          bright, modified
DFHUNNON EQU   X'5D'          dark, modified
*
* Protected
DFHBMPRO EQU   X'60'          normal
DFHBMPRF EQU   X'61'          modified
DFHPROTI EQU   X'E8'          bright
DFHPROTN EQU   X'6C'          dark
*
* Protected, and skipped by the cursor
DFHBMASK EQU   X'F0'          normal
DFHBMASF EQU   X'F1'          modified
DFHBMASB EQU   X'F8'          bright
DFHBMASD EQU   X'7C'          dark
*
* A field's flag after RECEIVE MAP
DFHBMEOF EQU   X'80'          erased
DFHBMCUR EQU   X'02'          holds the cursor
DFHBMEC  EQU   X'82'          both
DFHBMEF  EQU   X'82'          both, as zCICS names it
DFHBMDET EQU   X'FF'          selected by a light pen
*
* Any extended attribute in a symbolic map
DFHDFT   EQU   X'FF'          the terminal's default
*
* Colours
DFHDFCOL EQU   X'00'          default
DFHBLUE  EQU   X'F1'
DFHRED   EQU   X'F2'
DFHPINK  EQU   X'F3'
DFHGREEN EQU   X'F4'
DFHTURQ  EQU   X'F5'
DFHYELLO EQU   X'F6'
DFHNEUTR EQU   X'F7'          white
*
* Highlighting
DFHDFHI  EQU   X'00'          default
DFHBLINK EQU   X'F1'
DFHREVRS EQU   X'F2'          reverse video
DFHUNDLN EQU   X'F4'          underscore
*
* Validation
DFHMT    EQU   X'01'          trigger
DFHMENT  EQU   X'02'          must enter
DFHMET   EQU   X'03'          must enter, trigger
DFHMFIL  EQU   X'04'          must fill
DFHMFT   EQU   X'05'          must fill, trigger
DFHMFE   EQU   X'06'          must fill and enter
DFHMFET  EQU   X'07'          all three
*
* Outlining
DFHDFFR  EQU   X'00'          default
DFHUNDER EQU   X'01'
DFHRIGHT EQU   X'02'
DFHOVER  EQU   X'04'
DFHLEFT  EQU   X'08'
DFHBOX   EQU   X'0F'
*
* Symbol set, shift codes and background
DFHBASE  EQU   X'00'          the base symbol set
DFHSOSI  EQU   X'01'          shift codes allowed
DFHTRANS EQU   X'F0'          transparent
DFHOPAQ  EQU   X'FF'          opaque
*
* The SA order, and the attribute types
DFHSA    EQU   X'28'
DFHALL   EQU   X'00'          all back to default
DFHHLT   EQU   X'41'          highlighting
DFHCOLOR EQU   X'42'
DFHPS    EQU   X'43'          symbol set
DFHBKTRN EQU   X'46'          background
DFH3270  EQU   X'C0'          the field attribute
DFHVAL   EQU   X'C1'          validation
DFHOUTLN EQU   X'C2'          outlining
*
* Control characters
DFHBMPFF EQU   X'0C'          form feed
DFHBMPCR EQU   X'0D'          carriage return
DFHBMPSO EQU   X'0E'          shift out
DFHBMPSI EQU   X'0F'          shift in
DFHBMPNL EQU   X'15'          new line
DFHBMPEM EQU   X'19'          end of message
DFHERROR EQU   X'3F'          substitute
