/* Any change here changes the exercise that a seed gives, and so the key to sheets that lecturers
 * have already printed. */
#include "engine/exercise/themes.h"

const ThemeRow COMMON_ROWS[] = {
    {"#t", "<a~b~c~d>"},
    {"#leaf", "<id~num~id | num>"},
    {"@separator", "<,~;>"},
    {0},
};

const ThemeRow ARITHMETIC_THEME[] = {
    {"Expr", "<Expr + Term <| Expr - Term ~>| Term~Term + Expr <| Term - Expr ~>| Term"
             "~<Sign ~~>Term Rest~Expr Op Term | Term~Term Op Expr | Term"
             "~Expr + Expr <| Expr * Expr ~| - Expr ~>| <Term~#atoms>~Expr Op Expr | #atoms>"},
    {"Rest", "<+ Term Rest~+ Expr~+ Term Rest | - Term Rest~Op Term Rest> | ε"},
    {"Op", "+ | -"},
    {"Sign", "<+ | ~>- | ε"},
    {"Term", "<#atoms~#atoms~Term * Factor | Factor~Factor ^ Term | Factor~- <Term~Expr> | #atoms"
             "~Term ! | #atoms~Factor Power~id Suffix | <num~( Expr )>~Sign Factor>"},
    {"Factor", "#atoms"},
    {"Power", "^ <Term~num> | ε"},
    {"Suffix", "<( Expr )~[ Expr ] Suffix~. id Suffix> | ε"},
    {"#atoms", "<( Expr ) | #leaf~( Expr ) | id~id | num~id <( Expr )~[ Expr ]> | #leaf>"},
    {0},
};

const ThemeRow CONDITION_THEME[] = {
    {"Cond", "<Cond or Test <| Cond xor Test ~~>| Test~Test or Cond <| Test xor Cond ~~>| Test"
             "~Test More~Cond or Cond | <Test~not Cond | #facts~#facts>"
             "~Test ? Cond : Cond | Test>"},
    {"More", "<or Test More~or Cond~or Test More | and Test More~? Cond : Cond> | ε"},
    {"Test", "<#facts~not Test | #facts~Test and Fact | Fact~Fact and Test | Fact~Neg Fact"
             "~not Cond | #facts~id Compare <| ( Cond )~| not Test>>"},
    {"Neg", "not <Neg~> | ε"},
    {"Compare", "= <num~id | in id> | ε"},
    {"Fact", "#facts"},
    {"#facts", "<( Cond ) | ~><id | true~id~true | false~id = num | id~id = id | id = num>"},
    {0},
};

const ThemeRow LIST_THEME[] = {
    {"List", "<[ Items ]~[ Items ] | <[ ]~nil>~[ Items ] | id~[ Item Tail ]<~ | nil~ | [ ]>"
             "~[ Items ] | [ Items : id ]~List ++ <[ Items ]~List> | [ Items ]>"},
    {"Items", "<Items @separator Item | Item~Item @separator Items | Item~Item Tail<~ | ε>"
              "~Item Items | <ε~Item>~Items Item | <ε~Item>~Items @separator Items | Item"
              "~Item @separator Items | ε>"},
    {"Tail", "<@separator Item Tail~@separator Items~@separator Item Tail | : id> | ε"},
    {"Item", "<List | #leaf~List | num~num | num .. num<~ | List>~num Range | <List~id>"
             "~- Item | num<~ | List>~id = Item | #leaf~Item .. num | num>"},
    {"Range", ".. num | ε"},
    {0},
};

const ThemeRow STATEMENT_THEME[] = {
    {"Block", "<begin Stmts end~begin Stmts end~Stmt ; Block | <Stmt~ε>~Block ; Stmt | Stmt"
              "~Stmt More~begin Decls Stmts end>"},
    {"Stmts", "<Stmts ; Stmt | Stmt~Stmt ; Stmts | <Stmt~ε>~Stmt More~Stmts Stmt | <ε~Stmt>"
              "~Stmt Stmts | ε~Stmts ; Stmts | Stmt>"},
    {"More", "; <Stmt More~Stmt More | ;> | ε"},
    {"Decls", "<var id Decls~Decls var id~var id> | ε"},
    {"Stmt", "<#compound | #simple~#compound | #simple~#simple | #simple~Label #simple>"},
    {"#compound", "<while id do Stmt~repeat Block until id~do Block end~if id Stmt Else"
                  "~if id Stmt | if id Stmt else Stmt~if id Block Else end~Stmt when id"
                  "~if id Block end | if id Block else Block end~loop Stmt>"},
    {"#simple", "<skip~print id~id = num~id = id~id ( )~return Value~return | return id~id>"},
    {"Else", "else Stmt | ε"},
    {"Label", "<id~num> : | ε"},
    {"Value", "#leaf | ε"},
    {0},
};

const ThemeRow DECLARATION_THEME[] = {
    {"Decl", "<<Mods ~~>Type Names ;<~ Decl | ε>~<var ~>Names : Type<~ Init>"
             "~Type id ; | Type id ( <Names~Type~> ) ;~Decl ; Type Names | Type Names>"},
    {"Mods", "<const~static Mods~Mods const~const | static> | ε"},
    {"Type", "<int | real~int | id~int | Type *~int | Type [ ]~int | array Type~int Dims"
             "~int | long int | long~* Type | Type [ ] | int>"},
    {"Dims", "<[ ] Dims~[ num ] Dims~* Dims> | ε"},
    {"Names", "<Names , id | id~id , Names | id~id More~Names , Var | Var~Var , Names | Var"
              "~Var More~Names , Names | id>"},
    {"More", ", <Names~Names~Names | ,~Decl> | ε"},
    {"Var", "<* Var | id~id | id = num~id Init~Var [ ] | id~id Dims~* Var | Var [ ] | id>"},
    {"Init", "= <num~id> | ε"},
    {0},
};

const ThemeRow CALL_THEME[] = {
    {"Call", "<id ( Args )~id ( Args ) | id ( )~Call ( Args ) | id~Path ( Args )"
             "~id ( Args ) Chain~id ( Args ) | id~Call . id ( Args ) | id>"},
    {"Chain", "<. Call~( Args ) Chain~. id Chain> | ε"},
    {"Path", "<Path . id | id~id . Path | id~Path . Path | id>"},
    {"Args", "<Args , Arg | Arg~Arg , Args | Arg~Arg More<~ | ε>~Arg Args | ε~Arg | ε"
             "~Args , Args | Arg>"},
    {"More", ", <Arg More~Args> | ε"},
    {"Arg", "<Call | num~Call | #leaf~id = num | #leaf~Mode id<~ | num>~& id | <num~Call>"
            "~- Arg | <num~Call>>"},
    {"Mode", "ref <| out ~>| ε"},
    {0},
};

const ThemeRow TYPE_THEME[] = {
    {"Type", "<Base to Type | Base~Type * Base <| Type list ~>| Base~Base Result"
             "~Type to Type | <Base~#bases>~fun ( Types ) <Result~to Type> | #bases"
             "~ref Type | Type list | <Base~#bases>>"},
    {"Result", "<to Type~* Base Result~list Result~to Type | list Result> | ε"},
    {"Base",
     "<#bases~( Type ) | #bases~( Types ) | #bases~Base list | #bases~ref <Base~Type> | #bases"
     "~id [ Types ] | id~id Params | int>"},
    {"Params", "[ <Type~Types> ] | ε"},
    {"Types", "<Types , Type | Type~Type , Types | Type~Type Types | ε>"},
    {"#bases", "<int~int | bool~int | id>"},
    {0},
};

const ThemeRow RECORD_THEME[] = {
    {"Value", "<{ Fields }~{ Fields } | { }~id { Fields }~{ Field More }~Value . id | { Fields }>"
              " | <num~num | id~num | - Value~num | Value + <num~Value>>"},
    {"Fields", "<Fields , Field | Field~Field , Fields | Field~Field More<~ | ε>~Field Fields | ε"
               "~Fields Field | <ε~Field>~id : Value More~Fields , id : Value | id : Value>"},
    {"More", ", <Field More~Fields> | ε"},
    {"Field", "<id : Value~id : Value | id~Key : Value~id Default~Value | id : Value>"},
    {"Key", "<id | num~Key . id | id~id . Key | id>"},
    {"Default", ": Value | ε"},
    {0},
};

const ThemeRow QUERY_THEME[] = {
    {"Query", "<select Cols from Source<~ Where>~select Cols <From~From Where>"
              "~select Cols | select Cols from Source~Query union <Query~select Cols>"
              " | select Cols>"},
    {"Cols", "<<* | ~>id More~Cols , <id | id~Col | Col>~<id , Cols | id~Col , Cols | Col><~ | *>"
             "~* | id~Cols , Cols | id~Col More>"},
    {"More", ", <id More~Cols> | ε"},
    {"Col", "<id | id . id~id | id as id~id Alias~Col . id | id>"},
    {"Alias", "<as ~>id | ε"},
    {"From", "from <id~Source> | ε"},
    {"Source", "<id | ( Query )~id <Alias ~>| Query~Source join <id~Source> | id~id Alias~id | id "
               "join Source>"},
    {"Where", "where id<~ = num> | ε"},
    {0},
};

const ThemeRow LETTER_THEME[] = {
    {"S", "<#long~#long | #rule~#long | #short~#long | #rule | #short>"},
    {"A", "#rules"},
    {"B", "#rules"},
    {"C", "#rules"},
    {"#rules", "<#long | #short~#long | #short~#rule | #rule~#long | #rule | #short>"},
    {"#rule", "<#long~#long~#t~#t #t~#n>"},
    {"#long", "<#t #n~#t #n~#n #t~#n #n~#t #n #t~#t #n #n~#n #t #n~#n #n #t~#t #t #n~#t #n #t #n>"},
    {"#short", "<#t~ε>"},
    {"#n", "<S~A~A~B~B~C>"},
    {0},
};

const ThemeRow NORMAL_FORM_THEME[] = {
    {"S", "#n #n | <#n #n~#n #n~#t>"},
    {"A", "#rules"},
    {"B", "#rules"},
    {"C", "#rules"},
    {"#rules", "<#n #n | <a~b>~#n #n | <a~b>~#n #n | #n #n | <a~b>~<a~b>>"},
    {"#n", "<A~B~C>"},
    {0},
};

/* These two are for LALR(1): a token follows a nonterminal in one place, and not in another. */

const ThemeRow ASSIGNMENT_THEME[] = {
    {"Stmt",
     "<Var = Expr | Expr~Var = Stmt | Expr~Var = Expr ; | Expr ;~Var = Expr | Var ++ | Expr"
     "~Var = Expr | Expr | print Expr~Var = Expr | Expr | skip~Expr = num | Var"
     "~Var = Stmt | Expr | print Stmt~Var = Expr | Expr | { Stmt }~Var = num | Expr | del Var>"},
    {"Expr", "Var<~ | num~ | & Var~ | - Expr~ | Expr + num~ | ( Expr )~ | Var ( )~ | Expr !>"},
    {"Var", "<* Expr~Expr . id~Expr ^~* Expr | Var . id~id at Expr~* Expr | Var [ ]> | id"},
    {0},
};

const ThemeRow NAME_THEME[] = {
    {"Stmt",
     "<Type Var ; | Var = <Type~Value> ;~Type id | Var = Value | <new Type = id~goto Var id>"
     "~Label : <Stmt~skip> | Var <= Value~++> | goto Label<~ ++~ = Value>"
     "~Var = Value | id | <read Var~let Var>~Type : id | id = Value | new Type = Value"
     "~Var ; | id = Value ; | let Var = Value ;>"},
    {"Type", "id<~ | int~ | Type *~ | ref Type>"},
    {"Label", "id<~ | num>"},
    {"Var", "id<~ | Var . id~ | * Var~ | id . Var>"},
    {"Value", "<Var | num~num | - Value~id | num~Var | & Var~num | Value + num>"},
    {0},
};

/* These two are for LR(1): two nonterminals share a right side, and what follows them in one place
 * is swapped in another. */

const ThemeRow CROSSED_NAME_THEME[] = {
    {"Decl", "<Type @one | Name @other | @key Type @other | @key Name @one"
             "~var Type @one | var Name @other | def Type @other | def Name @one>"
             "<~~ | skip~ | pub Decl~ | Decl !~ | ( Decl )>"},
    {"Type", "@shared<~ | int~ | ref Type~ | Type *~ | int | real~ | [ Type ]>"},
    {"Name", "@shared<~~ | self~ | Name . id~ | & Name>"},
    {"@shared", "<id~id~id~id [ ]>"},
    {"@key", "<var~let~def>"},
    {"@one", "<;~; Decl~id>"},
    {"@other", "<:~= num~: Decl~( )~: Type>"},
    {0},
};

const ThemeRow CROSSED_LETTER_THEME[] = {
    {"S", "<@p A @x | @p B @y | @q A @y | @q B @x~@p A @x | @q B @x | @p B @y | @q A @y"
          "~@p A @x | @p B @y | @q A @y | @q B #t~@p C | @q A @y | @q B @x><~~ | #t~ | #t S>"},
    {"A", "@shared<~~ | #t~ | #t A~ | A #t>"},
    {"B", "@shared<~~ | #t~ | #t B~ | B #t>"},
    {"C", "A @x | B @y"},
    {"D", "#t <D~> | <#t~ε>"},
    {"@shared", "<#t~#t~#t #t~#t D~D>"},
    {"@p", "<~#t>"},
    {"@q", "<#t~#t~#t #t>"},
    {"@x", "<~#t~#t~#t S>"},
    {"@y", "<#t~#t~#t #t>"},
    {0},
};
